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
  /** What stands before a negative number: the sign, and any direction marks. */
  minus: string;
}

export const PLAIN_SYMBOLS: NumberSymbols = {
  group: ',',
  decimal: '.',
  lastGroup: 3,
  otherGroups: 3,
  minus: '-',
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

export const POWERS_OF_TEN: number[] = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/**
 * `punctuate` for a safe integer and up to nine decimals. It divides instead of cutting the number's text, as the
 * engine has the text of small numbers at hand, and making that of a large one is the dearest step of a call.
 */
export const punctuateNumber = (
  units: number,
  decimals: number,
  symbols: NumberSymbols,
  groupFrom?: number,
): string => {
  let scaled = units;
  let power = POWERS_OF_TEN[decimals] as number;
  let rest = Math.floor(scaled / power);
  let text = decimals ? symbols.decimal + `${scaled - rest * power + power}`.slice(1) : '';
  if (groupFrom && rest * 10 >= (POWERS_OF_TEN[groupFrom] as number)) {
    for (let size = symbols.lastGroup; rest >= (POWERS_OF_TEN[size] as number); size = symbols.otherGroups) {
      power = POWERS_OF_TEN[size] as number;
      scaled = rest;
      rest = Math.floor(scaled / power);
      text = symbols.group + `${scaled - rest * power + power}`.slice(1) + text;
    }
  }
  return localizeDigits(rest + text, symbols);
};
