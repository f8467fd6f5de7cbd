import type { NumberOverrides } from '../syntax/catalog.js';
import { NEVER_GROUP, type NumberSymbols, punctuate } from './digits.js';

/** A number, a bigint or a numeric string. */
export type Numeric = number | bigint | string;

type Parts = Intl.NumberFormatPart[];

/** `Intl.NumberFormat` with a catalog's `$number` laid over it, and faster. */
export interface NumberFormat {
  format(value: Numeric): string;
  symbols: NumberSymbols;
  options: Intl.ResolvedNumberFormatOptions;
}

/** A locale for Intl. Without the second, a language that Intl lacks would follow the machine's settings. */
export const orEnglish = (locale: string): string[] => [locale, 'en'];

const textOf = (parts: Parts): string => parts.map((part: Intl.NumberFormatPart): string => part.value).join('');
const partsOfType = (parts: Parts, type: string): Parts =>
  parts.filter((part: Intl.NumberFormatPart): boolean => part.type === type);
const symbolOf = (parts: Parts, type: string): string => partsOfType(parts, type)[0]?.value ?? '';
const lengthOf = (parts: Parts): number => [...textOf(parts)].length;

// With other options, what surrounds the digits can depend on the number.
const hasFixedPattern = (options: Intl.NumberFormatOptions): boolean =>
  Object.entries(options).every(
    ([name, value]: [string, unknown]): boolean =>
      /^(style|currency(Display)?|useGrouping|\w+FractionDigits)$/.test(name) && value !== 'name',
  );

function learnSymbols(toParts: (value: number) => Parts): NumberSymbols {
  const sample = toParts(1234567890.5);
  const groups = partsOfType(sample, 'integer');
  const digits = [...textOf(groups)];
  const affixes = (parts: Parts): [string, string] => {
    const isDigits = (part: Intl.NumberFormatPart): boolean => /integer|fraction/.test(part.type);
    return [textOf(parts.slice(0, parts.findIndex(isDigits))), textOf(parts.slice(parts.findLastIndex(isDigits) + 1))];
  };
  const isGrouped = (length: number): boolean => partsOfType(toParts(10 ** length / 2), 'group').length > 0;
  return {
    digits: digits[0] === '1' ? undefined : [...digits.slice(9), ...digits.slice(0, 9)],
    group: symbolOf(sample, 'group'),
    decimal: symbolOf(sample, 'decimal'),
    lastGroup: lengthOf(groups.slice(-1)),
    otherGroups: lengthOf(groups.slice(-2, -1)),
    groupFrom: [3, 4, 5, 6, 7, 8, 9].find(isGrouped) ?? NEVER_GROUP,
    positive: affixes(sample),
    negative: affixes(toParts(-1)),
  };
}

export function createNumberFormat(
  locale: string,
  options: Intl.NumberFormatOptions = {},
  { group, decimal, minus, minimumGrouping }: NumberOverrides = {},
): NumberFormat {
  const intl = new Intl.NumberFormat(orEnglish(locale), {
    useGrouping: minimumGrouping ? true : undefined,
    ...options,
  });
  const resolved = intl.resolvedOptions();
  const replacements: Record<string, string | undefined> = { minusSign: minus };
  if (group !== undefined || decimal) {
    // Money has separators of its own in some locales.
    const { currency } = resolved;
    const probe = { style: currency ? 'currency' : undefined, currency, minimumFractionDigits: 1 } as const;
    const own = new Intl.NumberFormat(resolved.locale, probe).formatToParts(1e9);
    if ((group ?? symbolOf(own, 'group')) !== (decimal || symbolOf(own, 'decimal'))) {
      Object.assign(replacements, { group, decimal: decimal || undefined });
    }
  }
  const toParts = (value: Numeric): Parts => {
    const parts = intl.formatToParts(value as number);
    const isShort = lengthOf(partsOfType(parts, 'integer').slice(0, -1)) < (minimumGrouping ?? 0);
    return parts.flatMap(
      ({ type, value }: Intl.NumberFormatPart): Parts =>
        isShort && type === 'group' ? [] : [{ type, value: replacements[type] ?? value }],
    );
  };
  const isOverridden = (group ?? decimal ?? minus ?? minimumGrouping) !== undefined;
  const formatByIntl = (value: Numeric): string =>
    isOverridden ? textOf(toParts(value)) : intl.format(value as number);

  const { minimumFractionDigits: fewest = 0, maximumFractionDigits: most = 0 } = resolved;
  const shift = resolved.style === 'percent' ? 2 : 0;
  const symbols = learnSymbols((value: number): Parts => toParts(value / 10 ** shift));
  const scale = +`1e${most + shift}`;
  const assemble = (value: Numeric): string => {
    if (typeof value !== 'number') return formatByIntl(value);
    const size = Math.abs(value);
    let scaled = size;
    let decimals = 0;
    if (fewest || shift || !Number.isSafeInteger(size)) {
      // Intl rounds the shortest decimal spelling, halves upward. Below 1e14 this is the same; `toFixed` is not.
      scaled = Math.floor(size * scale);
      if (!(scaled < 1e14)) return formatByIntl(value);
      if (size >= (scaled + 0.5) / scale) scaled++;
      for (decimals = most; decimals > fewest && scaled % 10 === 0; decimals--) scaled /= 10;
    }
    const affixes = value < 0 || 1 / value < 0 ? symbols.negative : symbols.positive;
    return affixes[0] + punctuate(`${scaled}`, decimals, symbols, symbols.groupFrom) + affixes[1];
  };
  return { format: hasFixedPattern(options) && most < 20 ? assemble : formatByIntl, symbols, options: resolved };
}
