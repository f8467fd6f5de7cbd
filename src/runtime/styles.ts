import { fail } from '../base/error.js';
import { memoize } from '../base/memoize.js';
import { isString, readProperty } from '../base/objects.js';
import { type Numeric, orEnglish } from '../locale/numbers.js';
import { isNumber, toNumeric, toText } from '../printf/values.js';
import type { StyleDefinition } from '../syntax/catalog.js';
import { type Call, type Isolate, messageOf, type Style, type Voice } from './call.js';
import { intlDateStyle, patternStyle, relativeStyle } from './dates.js';
import type { StyleFunction } from './options.js';

export type Definition = StyleDefinition | StyleFunction | undefined;

const WHOLE: StyleDefinition = { number: { maximumFractionDigits: 0 } };

const BUILT_IN: Record<string, StyleDefinition> = {
  integer: WHOLE,
  ordinal: WHOLE,
  percent: { number: { style: 'percent' } },
  compact: { number: { notation: 'compact' } },
  currency: { number: { style: 'currency' } },
  date: { date: { dateStyle: 'medium' } },
  time: { date: { timeStyle: 'short' } },
  datetime: { date: { dateStyle: 'medium', timeStyle: 'short' } },
};

/** The built-in styles that a `$styles` entry could spell out; the others are `auto plain relative list or`. */
export const builtInDefinition = (name: string): StyleDefinition | undefined =>
  /^[A-Z]{3}$/.test(name)
    ? { number: { style: 'currency', currency: name } }
    : (readProperty(BUILT_IN, name) as StyleDefinition | undefined);

function numberStyle(options: Intl.NumberFormatOptions, voice: Voice, offset = 0): Style {
  const { format, options: resolved } = voice.numberFormat(options);
  const showsWholeAsIs =
    !resolved.minimumFractionDigits && !resolved.maximumSignificantDigits && resolved.style !== 'percent';
  let inAscii: Intl.NumberFormat | undefined;
  const less = (number: Numeric): Numeric =>
    !offset ? number : typeof number === 'bigint' ? number - BigInt(offset) : +number - offset;
  return {
    show(value: unknown): string | undefined {
      const number = toNumeric(value);
      return number === undefined ? number : format(less(number));
    },
    count(value: Numeric): Numeric {
      const number = less(value);
      if (showsWholeAsIs && Number.isSafeInteger(number)) return number;
      inAscii ??= new Intl.NumberFormat('en', {
        ...resolved,
        notation: 'standard',
        numberingSystem: 'latn',
        useGrouping: false,
      });
      return inAscii.format(number as number);
    },
  };
}

/** Shows a value `{ amount, currency }`. */
function moneyStyle(options: Intl.NumberFormatOptions, voice: Voice): Style {
  const styleFor = memoize((currency: string): Style => numberStyle({ ...options, currency }, voice));
  return {
    show(value: unknown, call: Call, isolate: Isolate): string | undefined {
      const currency = readProperty(value, 'currency');
      const amount = readProperty(value, 'amount');
      return isString(currency) && !Number.isNaN(amount) ? styleFor(currency).show(amount, call, isolate) : undefined;
    },
  };
}

function listStyle(type: Intl.ListFormatType, voice: Voice): Style {
  const list = new Intl.ListFormat(orEnglish(voice.language.tag), { type });
  return {
    show(value: unknown, call: Call, isolate: Isolate): string | undefined {
      if (!Array.isArray(value)) return undefined;
      const items = [...value].map(
        (item: unknown) => Number.isNaN(item) || voice.style('auto').show(item, call, isolate),
      );
      return items.every(isString) ? list.format(items) : undefined;
    },
  };
}

function autoStyle(voice: Voice): Style {
  let number: Style | undefined;
  // Made on first need: many messages never show a number.
  const forNumbers = (): Style => {
    number ??= numberStyle(voice.overrides.grouping === false ? { useGrouping: false } : {}, voice);
    return number;
  };
  return {
    show(value: unknown, call: Call, isolate: Isolate): string | undefined {
      if (isString(value)) return isolate(value);
      if (isNumber(value)) return forNumbers().show(value, call, isolate);
      const style = value instanceof Date ? 'date' : Array.isArray(value) && 'list';
      if (style) return voice.style(style).show(value, call, isolate);
      const text = toText(value);
      return text && isolate(text);
    },
    count: (value: Numeric, call: Call): Numeric | undefined =>
      isString(value) ? value : forNumbers().count?.(value, call),
  };
}

/** A translation decides how an amount looks, never what it is. */
function keepAmount(look: Intl.NumberFormatOptions, original?: Intl.NumberFormatOptions): Intl.NumberFormatOptions {
  if (!original || !/currency|unit/.test(`${original.style}${look.style}`)) return look;
  return { ...look, style: original.style, currency: original.currency, unit: original.unit };
}

function buildStyle(name: string, voice: Voice, chosen: Definition, inSource: Definition): Style {
  if (typeof chosen === 'function') {
    return { show: (value: unknown): string | undefined => toText(chosen(value, voice.locale)) };
  }
  const builtIn = builtInDefinition(name);
  const { number, date, pattern, offset = 0 } = chosen ?? builtIn ?? {};
  if (number && Number.isFinite(offset)) {
    const options = keepAmount(number, ((inSource ?? builtIn) as StyleDefinition | undefined)?.number);
    if (options.style === 'currency' && !options.currency) return moneyStyle(options, voice);
    return { ...numberStyle(options, voice, offset), isOrdinal: name === 'ordinal' };
  }
  if (date) return intlDateStyle(date, voice);
  if (isString(pattern)) return patternStyle(pattern, voice);
  if (name === 'auto') return autoStyle(voice);
  if (name === 'plain') return { show: toText };
  if (name === 'relative') return relativeStyle(voice);
  if (name === 'list' || name === 'or') return listStyle(name === 'or' ? 'disjunction' : 'conjunction', voice);
  return fail('bad-style', 'unknown style; define it in $styles');
}

/** A style by name. One that is unknown or wrongly defined throws `bad-style` when it is used. */
export function createStyle(name: string, voice: Voice, chosen?: Definition, inSource?: Definition): Style {
  try {
    return buildStyle(name, voice, chosen, inSource);
  } catch (error) {
    return { show: (): never => fail('bad-style', messageOf(error)) };
  }
}
