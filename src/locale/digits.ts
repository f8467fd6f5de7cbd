/** What it takes to write a number as a locale does. */
export interface NumberSymbols {
  /** One to nine, then zero; absent for the ASCII digits. */
  digits?: string[];
  group: string;
  decimal: string;
  /** The size of the group next to the decimal sign, and of the others: 3 and 2 in India. */
  lastGroup: number;
  otherGroups: number;
  /** Numbers with fewer digits before the decimal sign are not grouped; without it, none is. */
  groupFrom?: number;
  /** What stands before and after the digits: signs, a currency, direction marks. */
  positive: [before: string, after: string];
  negative: [before: string, after: string];
}

export const PLAIN_SYMBOLS: NumberSymbols = {
  group: ',',
  decimal: '.',
  lastGroup: 3,
  otherGroups: 3,
  positive: ['', ''],
  negative: ['-', ''],
};

export const localizeDigits = (text: string, { digits }: NumberSymbols): string =>
  digits ? text.replace(/\d/g, (digit: string): string => digits[(+digit + 9) % 10] as string) : text;

/** Writes a run of ASCII digits, the last `decimals` of which are the fraction, with the locale's digits and separators. */
export const punctuate = (run: string, decimals: number, symbols: NumberSymbols, groupFrom = Infinity): string => {
  const digits = run.length > decimals ? run : run.padStart(decimals + 1, '0');
  let end = digits.length - decimals;
  let text = decimals ? symbols.decimal + digits.slice(end) : '';
  if (end >= groupFrom) {
    for (let size = symbols.lastGroup; end > size; size = symbols.otherGroups) {
      text = symbols.group + digits.slice(end - size, end) + text;
      end -= size;
    }
  }
  return localizeDigits(text ? digits.slice(0, end) + text : digits, symbols);
};
