// Numbers from symbols, for `sprintf` and the shell tools: they have no catalog, and may not need Intl at all.

/** What it takes to write a number as a locale does. */
export interface NumberSymbols {
  /** One to nine, then zero; absent for the ASCII digits. */
  digits?: string[];
  group: string;
  decimal: string;
  /** The size of the group next to the decimal sign, and of the others: 3 and 2 in India. */
  lastGroup: number;
  otherGroups: number;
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

export function learnSymbols(locale: string, numberingSystem?: string): NumberSymbols {
  const parts = new Intl.NumberFormat([locale, 'en'], { numberingSystem }).formatToParts(-1234567890.1);
  const textsOf = (...types: string[]): string[] =>
    parts.flatMap(({ type, value }: Intl.NumberFormatPart): string[] => (types.includes(type) ? [value] : []));
  const groups = textsOf('integer').map((digits: string): string[] => [...digits]);
  return {
    digits: groups[0]?.[0] === '1' ? undefined : groups.flat(),
    group: textsOf('group')[0] ?? '',
    decimal: textsOf('decimal').join(''),
    lastGroup: groups.at(-1)?.length ?? 3,
    otherGroups: groups.at(-2)?.length ?? 3,
    minus: textsOf('literal', 'minusSign').join(''),
  };
}

export const localizeDigits = (text: string, { digits }: NumberSymbols): string =>
  digits ? text.replace(/\d/g, (digit: string): string => digits[(+digit + 9) % 10] as string) : text;

/** Puts the locale's separators into a run of digits. */
export const groupDigits = (run: string, symbols: NumberSymbols): string => {
  let end = run.length;
  let text = '';
  for (let size = symbols.lastGroup; end > size; size = symbols.otherGroups) {
    text = symbols.group + run.slice(end - size, end) + text;
    end -= size;
  }
  return run.slice(0, end) + text;
};

/** Writes a number in ASCII, or its minus sign, with these symbols. As in C, it is grouped only on request. */
export const localizeWith =
  (symbols: NumberSymbols) =>
  (text: string, minimumGrouping?: number): string =>
    localizeDigits(
      text.replace(/^-|^\d+|\./g, (piece: string): string => {
        if (piece === '-') return symbols.minus;
        if (piece === '.') return symbols.decimal;
        return minimumGrouping === 1 ? groupDigits(piece, symbols) : piece;
      }),
      symbols,
    );
