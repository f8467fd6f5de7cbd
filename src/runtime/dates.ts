// The styles for dates. Patterns are in `sayf/dates`, which an app hands in only if it needs them.
import { fail } from '../base/error.js';
import { memoize } from '../base/memoize.js';
import { isString } from '../base/objects.js';
import { isNumber, refuse } from '../base/values.js';
import type { Call, Style, Voice } from './model.js';

type ShowDate = (date: Date, timeZone: string | undefined, call: Call, isDay: boolean) => string;

const zoneOf = (call: Call): string | undefined => call.options.timeZone ?? call.entry.voice.settings.timeZone;

const dateStyle =
  (show: ShowDate, fixedZone?: string): Style =>
  (value: unknown, call: Call): string => {
    const [, day, time, offset] =
      (isString(value) && /^(\d\d\d\d-\d\d-\d\d)([T ]\d\d:[\d:.]+([-+Z].*)?)?$/.exec(value)) || [];
    // A day, or a time with no offset, reads the same in every zone.
    const date = new Date(time && !offset ? `${value}Z` : (value as number));
    // `Date` would take February 30 for a day in March.
    const isDate = day ? JSON.stringify(new Date(day)).includes(day) : isNumber(value) || value instanceof Date;
    if (!isDate || !isNumber(+date)) refuse(value, 'a date');
    return show(date, day && !offset ? 'UTC' : (fixedZone ?? zoneOf(call)), call, day === value);
  };

export const intlDateStyle = (options: Intl.DateTimeFormatOptions, voice: Voice): Style => {
  const formatIn = memoize(
    (timeZone?: string) => new Intl.DateTimeFormat([voice.numberLocale, 'en'], { ...options, timeZone }),
  );
  // Made now, so that wrong options count as a fault of the style and not of a value.
  formatIn(options.timeZone);
  return dateStyle((date: Date, timeZone?: string): string => formatIn(timeZone).format(date), options.timeZone);
};

export const patternStyle = (pattern: string, voice: Voice): Style =>
  dateStyle(
    (date: Date, timeZone?: string): string =>
      voice.settings.datePatterns?.(pattern, date, { locale: voice.numberLocale, timeZone }) ??
      fail('bad-style', "needs datePatterns from 'sayf/dates'"),
  );

export const relativeStyle = (voice: Voice): Style => {
  const words = new Intl.RelativeTimeFormat([voice.tag, 'en'], {
    numeric: 'auto',
    numberingSystem: voice.overrides.digits,
  } as Intl.RelativeTimeFormatOptions);
  return dateStyle((date: Date, _timeZone: string | undefined, call: Call, isDay: boolean): string => {
    const now = new Date(call.options.now ?? new Date());
    // A day is counted in days, from today. Swedish writes dates as ISO does.
    let amount = (+date - +(isDay ? new Date(now.toLocaleDateString('sv', { timeZone: zoneOf(call) })) : now)) / 1000;
    // Each unit with how many of it make the next. A day passes over those of the clock, which are the ones above 12.
    for (const [unit, size] of Object.entries({ second: 60, minute: 60, hour: 24, day: 7, week: 4.35, month: 12 })) {
      if (Math.round(Math.abs(amount)) < size && !(isDay && size > 12))
        return words.format(Math.round(amount), unit as Intl.RelativeTimeFormatUnit);
      amount /= size;
    }
    return words.format(Math.round(amount), 'year');
  });
};
