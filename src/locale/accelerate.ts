// Where the speed of numbers comes from.

/** Writes a number, and throws for what is none. */
export type WriteNumber = (value: unknown) => string;

/** Most counts are smaller, so their texts are kept whole. */
const FEW_UNITS = 200;

/**
 * Speeds up `write`, which shows `places` decimals and leaves out up to `optional` of them if they are zeros. It rounds
 * up from `threshold` of the last place: a half, or 1 to truncate.
 *
 * Numbers of one sign and length differ in their digits alone. So `write` is asked for the first of each shape, and the
 * next ones overwrite its digits. No locale's separators, signs or marks need to be known for that.
 */
export const accelerate = (write: WriteNumber, places: number, optional: number, threshold: number): WriteNumber => {
  const scale = 10 ** places;
  const textOfFew: string[] = [];
  const codesByShape: number[][] = [];
  // In every script the other digits follow the zero. Chinese numerals do not, and are no digits to this pattern.
  const zero = write(0)
    .match(/\p{Nd}/u)?.[0]
    .at(-1)
    ?.charCodeAt(0) as number;
  return (value: unknown): string => {
    const size = typeof value === 'number' ? Math.abs(value) : Infinity;
    let units = Math.trunc(size * scale);
    let shape = 0;
    const tie = (units + threshold) / scale;
    // Below 1e14 this comparison rounds exactly. Ties are left to `write`, as Intl and C break them differently.
    if (!(units + scale < 1e14) || size === tie) return write(value);
    if (size > tie) units++;
    if (units < FEW_UNITS && (value as number) > 0) {
      textOfFew[units] ??= write(value);
      return textOfFew[units] as string;
    }
    for (; shape < optional && Number.isInteger(units / 10); shape++) units /= 10;
    for (let power = 1; power <= units; power *= 10) shape += 32;
    if (1 / (value as number) < 0) shape += 16;
    codesByShape[shape] ??= write(value)
      .split('')
      .map((character: string): number => character.charCodeAt(0));
    const codes = codesByShape[shape] as number[];
    for (let index = codes.length; index--; ) {
      if ((codes[index] as number) >= zero && (codes[index] as number) < zero + 10) {
        const rest = Math.trunc(units / 10);
        codes[index] = (zero + units - rest * 10) | 0;
        units = rest;
      }
    }
    return units ? write(value) : String.fromCharCode(...codes);
  };
};
