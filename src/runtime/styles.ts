import { fail } from '../base/error.js';
import { memoize } from '../base/memoize.js';
import { isString, readProperty } from '../base/objects.js';
import { createNumberFormat, type NumberFormat, type Numeric, orEnglish } from '../locale/numbers.js';
import { isNumber, refuse, toNumeric, toText } from '../printf/values.js';
import type { StyleDefinition } from '../syntax/catalog.js';
import { type Call, type Isolate, messageOf, type Style, type Voice } from './call.js';
import { intlDateStyle, patternStyle, relativeStyle } from './dates.js';
import type { StyleFunction } from './options.js';

export type Definition = StyleDefinition | StyleFunction | undefined;

/** How `auto` and directives show numbers. No message can name it. */
export const DEFAULT_NUMBERS = '';

const BUILT_IN: Record<string, StyleDefinition> = {
  integer: { number: { maximumFractionDigits: 0 } },
  ordinal: { number: { maximumFractionDigits: 0 } },
  percent: { number: { style: 'percent' } },
  currency: { number: { style: 'currency' } },
  compact: { number: { notation: 'compact' } },
  date: { date: { dateStyle: 'medium' } },
  time: { date: { timeStyle: 'short' } },
  datetime: { date: { dateStyle: 'medium', timeStyle: 'short' } },
};

/** The built-in styles that a `$styles` entry could spell out; the others are `auto plain relative list or`. */
export const builtInDefinition = (name: string): StyleDefinition | undefined =>
  /^[A-Z]{3}$/.test(name)
    ? { number: { style: 'currency', currency: name } }
    : (readProperty(BUILT_IN, name) as StyleDefinition);

const numberStyle = (options: Intl.NumberFormatOptions, voice: Voice, offset?: number): Style => {
  const { format, symbols, resolved } = createNumberFormat(voice.locale, options, voice.overrides);
  const showsWholeAsIs =
    !resolved.minimumFractionDigits && !resolved.maximumSignificantDigits && resolved.style !== 'percent';
  const read = (value: unknown): Numeric => (offset ? Number(toNumeric(value)) - offset : toNumeric(value));
  let inAscii: NumberFormat | undefined;
  return {
    symbols,
    show: (value: unknown): string => format(read(value)),
    asShown: (value: Numeric): Numeric => {
      if (showsWholeAsIs && Number.isSafeInteger(value)) return read(value);
      inAscii ??= createNumberFormat('en', {
        ...resolved,
        notation: 'standard',
        numberingSystem: 'latn',
        useGrouping: false,
      });
      return inAscii.format(read(value));
    },
  };
};

/** Shows a value `{ amount, currency }`. */
const moneyStyle = (options: Intl.NumberFormatOptions, voice: Voice): Style => {
  const styleFor = memoize((currency: string): Style => numberStyle({ ...options, currency }, voice));
  return {
    show: (value: unknown, call: Call, isolate: Isolate): string =>
      styleFor(readProperty(value, 'currency') as string).show(readProperty(value, 'amount') ?? value, call, isolate),
  };
};

const listStyle = (type: Intl.ListFormatType, voice: Voice): Style => {
  const list = new Intl.ListFormat(orEnglish(voice.tag), { type });
  return {
    show: (value: unknown, call: Call, isolate: Isolate): string =>
      Array.isArray(value)
        ? list.format(value.map((item: unknown): string => voice.style('auto').show(item, call, isolate)))
        : refuse(value, 'an array'),
  };
};

const autoStyle = (voice: Voice): Style => ({
  show: (value: unknown, call: Call, isolate: Isolate): string => {
    if (isString(value)) return isolate(value);
    const name = isNumber(value) ? DEFAULT_NUMBERS : value instanceof Date ? 'date' : Array.isArray(value) && 'list';
    return isString(name) ? voice.style(name).show(value, call, isolate) : isolate(toText(value));
  },
});

const buildStyle = (name: string, voice: Voice, chosen: Definition, inSource: Definition): Style => {
  if (typeof chosen === 'function') return { show: (value: unknown): string => toText(chosen(value, voice.locale)) };
  if (name === DEFAULT_NUMBERS)
    return numberStyle(voice.overrides.grouping === false ? { useGrouping: false } : {}, voice);
  const builtIn = builtInDefinition(name);
  const { number, date, pattern, offset } = (chosen ?? builtIn ?? {}) as StyleDefinition;
  if (number) {
    // A translation decides how an amount looks, never what it is.
    const { style, currency, unit } = ((inSource ?? builtIn) as StyleDefinition | undefined)?.number ?? number;
    const options = { ...number, style, currency, unit };
    return style === 'currency' && !currency ? moneyStyle(options, voice) : numberStyle(options, voice, offset);
  }
  if (date) return intlDateStyle(date, voice);
  if (pattern) return patternStyle(pattern, voice);
  if (name === 'auto') return autoStyle(voice);
  if (name === 'plain') return { show: toText };
  if (name === 'relative') return relativeStyle(voice);
  if (name === 'list') return listStyle('conjunction', voice);
  if (name === 'or') return listStyle('disjunction', voice);
  return fail('bad-style', 'needs its style in $styles');
};

/** A style by name. One that is unknown or wrongly defined throws `bad-style` when it is used. */
export const createStyle = (name: string, voice: Voice, chosen: Definition, inSource: Definition): Style => {
  try {
    return buildStyle(name, voice, chosen, inSource);
  } catch (error) {
    return { show: (): never => fail('bad-style', messageOf(error)) };
  }
};
