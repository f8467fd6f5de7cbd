import type { SayfError } from '../base/error.js';
import { memoize } from '../base/memoize.js';

/** The default `onError`: one console warning for each distinct problem. */
export function createWarner(): (error: SayfError) => void {
  const warn = memoize((text: string): boolean => {
    console.warn(text);
    return true;
  });
  return (error: SayfError): void => void warn(`sayf: ${error.code}: ${error.message}`);
}
