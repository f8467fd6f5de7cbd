export type ErrorCode =
  | 'missing-message'
  | 'missing-value'
  | 'missing-tag'
  | 'bad-value'
  | 'bad-style'
  | 'bad-format'
  | 'bad-catalog'
  | 'extra-value'
  | 'load-failed'
  | 'limit';

export interface ErrorDetails {
  key?: string;
  locale?: string;
  cause?: unknown;
}

/** What `format` and `sprintf` throw, and what `t` hands to `onError`. */
export class SayfError extends Error {
  override name = 'SayfError';
  declare code: ErrorCode;
  declare key?: string;
  declare locale?: string;

  constructor(code: ErrorCode, message: string, details?: ErrorDetails) {
    super(message);
    Object.assign(this, { code }, details);
  }
}
