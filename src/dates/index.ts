import { cldrDate } from './cldr.js';
import type { DateOptions } from './moment.js';
import { strftime } from './strftime.js';

export { cldrDate, type DateOptions, strftime };

const STRFTIME = /^%|%[-_^#+:\d]*[A-Za-z]/;

/** For `createI18n`: a pattern with a `%` conversion in it is strftime's, any other is CLDR's. */
export function datePatterns(pattern: string, date: Date, options?: DateOptions): string {
  return (STRFTIME.test(pattern) ? strftime : cldrDate)(pattern, date, options);
}
