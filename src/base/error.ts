// The class has a module to itself so that the build can point it at the runtime's bundle: see scripts/bundles/runtime.js.
import { type ErrorCode, SayfError } from './error-class.js';

export { type ErrorCode, SayfError };

export const fail: (code: ErrorCode, message: string) => never = (code: ErrorCode, message: string): never => {
  throw new SayfError(code, message);
};

export const checkLimit = (amount: number, limit: number, things: string): unknown =>
  amount > limit && fail('limit', `has more than ${limit} ${things}`);
