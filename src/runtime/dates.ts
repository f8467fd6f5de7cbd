// The styles for dates. Patterns are in `sayf/dates`, which an app hands in only if it needs them.
import { fail } from '../base/error.js';
import { memoize } from '../base/memoize.js';
import { isString } from '../base/objects.js';
import { orEnglish } from '../locale/numbers.js';
import type { Call, Style, Voice } from './call.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d[\d:.]*(Z|[-+][\d:]+)?)?$/;

/** Each unit, and how many of it make the next. */
const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ['second', 60],
  ['minute', 60],
  ['hour', 24],
  ['day', 7],
  ['week', 4.348],
  ['month', 12],
  ['year', Infinity],
];

type ShowDate = (date: Date, timeZone: string | undefined, call: Call) => string | undefined;

const dateStyle = (voice: Voice, show: ShowDate, fixedZone?: string): Style => ({
  show(value: unknown, call: Call): string | undefined {
    const iso = isString(value) && ISO_DATE.exec(value);
    // A day or a time with no offset reads the same in every zone.
    const isFloating = iso && !iso[2];
    const isDate = iso || typeof value === 'number' || value instanceof Date;
    const date = new Date(isFloating && iso[1] ? `${value}Z` : isDate ? (value as number) : Number.NaN);
    if (Number.isNaN(+date)) return undefined;
    return show(date, isFloating ? 'UTC' : (fixedZone ?? call.options.timeZone ?? voice.options.timeZone), call);
  },
});

export function intlDateStyle(options: Intl.DateTimeFormatOptions, voice: Voice): Style {
  const formatIn = memoize(
    (timeZone?: string) => new Intl.DateTimeFormat(orEnglish(voice.locale), { ...options, timeZone }),
  );
  // Made now, so that wrong options count as a fault of the style and not of a value.
  formatIn(options.timeZone);
  return dateStyle(voice, (date: Date, timeZone?: string): string => formatIn(timeZone).format(date), options.timeZone);
}

export const patternStyle = (pattern: string, voice: Voice): Style =>
  dateStyle(
    voice,
    (date: Date, timeZone?: string): string =>
      voice.options.datePatterns?.(pattern, date, { locale: voice.locale, timeZone }) ??
      fail('bad-style', "pass createI18n the datePatterns of 'sayf/dates'"),
  );

export function relativeStyle(voice: Voice): Style {
  const words = (numeric: Intl.RelativeTimeFormatNumeric): Intl.RelativeTimeFormat =>
    new Intl.RelativeTimeFormat(orEnglish(voice.language.tag), { numeric });
  // Always a number: "yesterday" for what is 30 hours past could be false.
  const counted = words('always');
  return dateStyle(voice, (date: Date, _timeZone: string | undefined, call: Call): string | undefined => {
    const { now = Date.now } = call.options;
    let amount = (+date - +(typeof now === 'function' ? now() : now)) / 1000;
    for (const [unit, perNext] of UNITS) {
      const whole = Math.round(Math.abs(amount));
      if (!whole) return words('auto').format(0, unit);
      if (whole < perNext) {
        // The words are those of the text's language; the number in them is the reader's.
        const phrase = counted.format(amount < 0 ? -whole : whole, unit);
        return phrase.replace(/\p{Nd}(.?\p{Nd})*/u, (): string => voice.numberFormat({}).format(whole));
      }
      amount /= perNext;
    }
    return undefined;
  });
}
