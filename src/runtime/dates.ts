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

type ShowDate = (date: Date, timeZone: string | undefined, call: Call, isDay: boolean) => string;

const zoneOf = (call: Call, voice: Voice): string | undefined => call.options.timeZone ?? voice.options.timeZone;

const dateStyle = (voice: Voice, show: ShowDate, fixedZone?: string): Style => ({
  show: (value: unknown, call: Call): string => {
    const [, day, time, offset] =
      (isString(value) && /^(\d{4}-\d\d-\d\d)([T ]\d\d:[\d:.]+([-+Z].*)?)?$/.exec(value)) || [];
    // A day, or a time with no offset, reads the same in every zone.
    const isFloating = day && !offset;
    const date = new Date(isFloating && time ? `${value}Z` : (value as number));
    // `Date` would take February 30 for a day in March.
    const isDate = day ? new Date(day).getUTCDate() === +day.slice(8) : isNumber(value) || value instanceof Date;
    if (!isDate || !isNumber(+date)) refuse(value, 'a date');
    return show(date, isFloating ? 'UTC' : (fixedZone ?? zoneOf(call, voice)), call, day === value);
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
  return dateStyle(voice, (date: Date, _timeZone: string | undefined, call: Call, isDay: boolean): string => {
    const now = new Date(call.options.now ?? new Date());
    // A day is counted in days, from today. Swedish writes dates as ISO does.
    let amount = isDay
      ? (+date - +new Date(now.toLocaleDateString('sv', { timeZone: zoneOf(call, voice) }))) / 86_400_000
      : (+date - +now) / 1000;
    let unit = isDay ? 3 : 0;
    while (Math.round(Math.abs(amount)) >= (PER_NEXT[unit] as number)) amount /= PER_NEXT[unit++] as number;
    return words.format(Math.round(amount), UNITS[unit] as Intl.RelativeTimeFormatUnit);
  });
};
