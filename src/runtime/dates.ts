// The styles for dates. Patterns are in `sayf/dates`, which an app hands in only if it needs them.
import { fail } from '../base/error.js';
import { memoize } from '../base/memoize.js';
import { isString } from '../base/objects.js';
import { orEnglish } from '../locale/numbers.js';
import { isNumber, refuse } from '../printf/values.js';
import type { Call, Style, Voice } from './call.js';

const UNITS: Intl.RelativeTimeFormatUnit[] = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'];
/** How many of each unit make the next. */
const PER_NEXT: number[] = [60, 60, 24, 7, 4.35, 12];

type ShowDate = (date: Date, timeZone: string | undefined, call: Call) => string;

const dateStyle = (voice: Voice, show: ShowDate, fixedZone?: string): Style => ({
  show: (value: unknown, call: Call): string => {
    const iso = isString(value) && /^\d{4}-\d\d-\d\d([T ]\d\d:[\d:.]+([-+Z].*)?)?$/.exec(value);
    // A day, or a time with no offset, reads the same in every zone.
    const isFloating = iso && !iso[2];
    const date = new Date(isFloating && iso[1] ? `${value}Z` : (value as number));
    if (!(iso || isNumber(value) || value instanceof Date) || !isNumber(+date)) refuse(value, 'a date');
    return show(date, isFloating ? 'UTC' : (fixedZone ?? call.options.timeZone ?? voice.options.timeZone), call);
  },
});

export const intlDateStyle = (options: Intl.DateTimeFormatOptions, voice: Voice): Style => {
  const formatIn = memoize(
    (timeZone?: string) => new Intl.DateTimeFormat(orEnglish(voice.locale), { ...options, timeZone }),
  );
  // Made now, so that wrong options count as a fault of the style and not of a value.
  formatIn(options.timeZone);
  return dateStyle(voice, (date: Date, timeZone?: string): string => formatIn(timeZone).format(date), options.timeZone);
};

export const patternStyle = (pattern: string, voice: Voice): Style =>
  dateStyle(
    voice,
    (date: Date, timeZone?: string): string =>
      voice.options.datePatterns?.(pattern, date, { locale: voice.locale, timeZone }) ??
      fail('bad-style', "needs datePatterns from 'sayf/dates'"),
  );

export const relativeStyle = (voice: Voice): Style => {
  const options = { numeric: 'auto', numberingSystem: voice.overrides.digits } as const;
  const words = new Intl.RelativeTimeFormat(orEnglish(voice.tag), options);
  return dateStyle(voice, (date: Date, _timeZone: string | undefined, call: Call): string => {
    let amount = (+date - +(call.options.now ?? new Date())) / 1000;
    let unit = 0;
    while (Math.round(Math.abs(amount)) >= (PER_NEXT[unit] as number)) amount /= PER_NEXT[unit++] as number;
    return words.format(Math.round(amount), UNITS[unit] as Intl.RelativeTimeFormatUnit);
  });
};
