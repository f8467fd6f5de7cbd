import type { SayfError } from '../base/error.js';
import { memoize } from '../base/memoize.js';

/** The default `onError`: one console warning for each distinct problem. */
export const createWarner = (): ((error: SayfError) => void) => {
  const warn = memoize((text: string): unknown => console.warn(text) ?? text);
  return (error: SayfError): unknown => warn(`sayf: ${error.code}: ${error.message}`);
};
