import type { NumberOverrides } from '../syntax/catalog.js';
import { type NumberSymbols, punctuateNumber } from './digits.js';

/** A number, a bigint or a numeric string. */
export type Numeric = number | bigint | string;

type Part = Intl.NumberFormatPart;

/** `Intl.NumberFormat` with a catalog's `$number` laid over it, and faster. */
export interface NumberFormat {
  format(value: Numeric): string;
  symbols: NumberSymbols;
  resolved: Intl.ResolvedNumberFormatOptions;
}

// Under these options the digits, or what surrounds them, depend on the number in ways that only Intl knows.
const NEEDS_INTL = /name|unit|notation|sign|round|trailing|integer/i;

/** A locale for Intl. Without the second, a language that Intl lacks would follow the machine's settings. */
export const orEnglish = (locale: string): string[] => [locale, 'en'];

const valuesOf = (parts: Part[], type: string): string[] =>
  parts.filter((part: Part): boolean => part.type === type).map((part: Part): string => part.value);

export const createNumberFormat = (
  locale: string,
  options: Intl.NumberFormatOptions = {},
  { group, decimal, minus, minimumGrouping }: NumberOverrides = {},
): NumberFormat => {
  const intl = new Intl.NumberFormat(orEnglish(locale), {
    useGrouping: minimumGrouping ? true : undefined,
    ...options,
  });
  const resolved = intl.resolvedOptions();
  const {
    style,
    currency,
    unit,
    numberingSystem,
    minimumFractionDigits: fewest,
    maximumFractionDigits: most = 0,
  } = resolved;
  const shift = style === 'percent' ? 2 : 0;
  const scale = +`1e${most + shift}`;

  // Shows every digit and separator. It keeps the style, as money has separators of its own in some locales.
  const probe = { style, currency, unit, numberingSystem, minimumFractionDigits: 1 };
  const sample = new Intl.NumberFormat(orEnglish(locale), probe).formatToParts(1234567890);
  const groups = valuesOf(sample, 'integer').map((digits: string): string[] => [...digits]);
  const [ownGroup = ''] = valuesOf(sample, 'group');
  const [ownDecimal] = valuesOf(sample, 'decimal');
  const wanted = { group: group ?? ownGroup, decimal: decimal || ownDecimal };
  const separators = wanted.group === wanted.decimal ? { group: ownGroup, decimal: ownDecimal } : wanted;
  const replacements: Record<string, string | undefined> = { ...separators, minusSign: minus };

  /** With a `mark`, that stands in place of the number's digits. */
  const formatByIntl = (value: Numeric, mark?: string): string => {
    const parts = intl.formatToParts(value as number);
    const isShort = [...valuesOf(parts, 'integer').slice(0, -1).join('')].length < (minimumGrouping as number);
    const write = ({ type, value }: Part): string =>
      type === 'group' && isShort ? '' : mark && /^(int|dec|fra)/.test(type) ? mark : (replacements[type] ?? value);
    return parts.map(write).join('');
  };
  const around = (value: number): string[] => formatByIntl(value, '\0').split(/\0+/);

  const isGrouped = (length: number): boolean => around(10 ** (length - shift) / 2).length > 2;
  // What stands before and after the digits: signs, a currency, direction marks.
  const positive = around(0);
  const negative = around(-0);
  const symbols = {
    ...separators,
    digits: groups[0]?.[0] === '1' ? undefined : groups.flat(),
    lastGroup: groups.pop()?.length,
    otherGroups: groups.pop()?.length,
    groupFrom: [3, 4, 5, 6, 7, 8, 9].find(isGrouped),
    minus: negative[0],
  } as NumberSymbols;

  const needsIntl = most > 9 || NEEDS_INTL.test(JSON.stringify(options));
  const format = (value: Numeric): string => {
    const size = typeof value === 'number' && !needsIntl ? Math.abs(value) : Infinity;
    // Intl rounds the shortest decimal spelling, halves upward. Below 1e14 this is the same; `toFixed` is not.
    let scaled = Math.floor(size * scale);
    let decimals = most;
    if (!(scaled < 1e14)) return formatByIntl(value);
    if (size >= (scaled + 0.5) / scale) scaled++;
    for (; decimals > (fewest as number) && Number.isInteger(scaled / 10); decimals--) scaled /= 10;
    const affixes = 1 / (value as number) < 0 ? negative : positive;
    return affixes[0] + punctuateNumber(scaled, decimals, symbols, symbols.groupFrom) + affixes[1];
  };
  return { format, symbols, resolved };
};
