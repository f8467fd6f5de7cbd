// The printf engine: one directive and one value to text. Messages, `sprintf` and `sayf printf` all use it.
import { fail } from '../base/error.js';
import { MAX_WIDTH } from '../base/limits.js';
import { isString } from '../base/objects.js';
import { localizeDigits, PLAIN_SYMBOLS, POWERS_OF_TEN, punctuate, punctuateNumber } from '../locale/digits.js';
import type { Directive } from '../syntax/tree.js';
import { scaledDigits, significantDigits } from './rounding.js';
import { toNumeric, toText } from './values.js';

/** Throws for a value that the directive cannot show. */
export type Convert = (value: unknown) => string;

/** What is missing from `text` to make it `width` code points. */
const fill = (filler: string, text: string, width = 0): string => {
  let missing = width;
  if (width) for (const _ of text) missing--;
  return missing > 0 ? filler.repeat(missing) : '';
};

export const pad = (text: string, { flags, width }: Directive, filler = ' '): string =>
  !width ? text : flags.includes('-') ? text + fill(' ', text, width) : fill(filler, text, width) + text;

const toWhole = (value: unknown): number => Math.trunc(Number(toNumeric(value)));

/** The directive with each `*` filled in, and its sizes checked. As in C, a negative width pads on the right. */
export const resolveSizes = (directive: Directive, argumentAt: (index: number) => unknown): Directive => {
  let { flags, width = 0, precision = -1, letter, widthIndex, precisionIndex } = directive;
  if (widthIndex !== undefined) width = toWhole(argumentAt(widthIndex));
  if (precisionIndex !== undefined) precision = toWhole(argumentAt(precisionIndex));
  if (width < 0) flags += '-';
  width = Math.abs(width);
  if (Math.max(width, precision) > MAX_WIDTH) fail('limit', `is wider than ${MAX_WIDTH}`);
  return { flags, width, precision: precision < 0 ? undefined : precision, letter };
};

/**
 * Takes a directive from `resolveSizes`. Numbers of `usualGroupFrom` digits or more are grouped even without the `'`
 * flag, unless they are padded with zeros.
 */
export const compileDirective = (directive: Directive, local = PLAIN_SYMBOLS, usualGroupFrom?: number): Convert => {
  const { flags, width, precision, letter } = directive;
  const has = (flag: string): boolean => flags.includes(flag);
  const kind = letter.toLowerCase();
  const radix = { x: 16, o: 8, b: 2 }[kind];
  const isWhole = !/[efg]/.test(kind);
  const isUnsigned = radix || kind === 'u';
  const isAlternate = has('#');
  const minDigits = isWhole ? precision : undefined;
  const filler = has('0') ? '0' : ' ';
  const zerosTo = has('0') && !has('-') && minDigits === undefined ? width : 0;
  const symbols = radix ? PLAIN_SYMBOLS : local;
  const zero = localizeDigits('0', symbols);
  const groupFrom = radix ? undefined : has("'") ? 4 : zerosTo || minDigits ? undefined : usualGroupFrom;
  const plus = has('+') ? '+' : has(' ') ? ' ' : '';
  const cased = (text: string): string => (kind === letter ? text : text.toUpperCase());

  const writeText = (value: unknown): string => {
    const text = kind === 's' ? toText(value) : String.fromCodePoint(toWhole(value));
    return pad(precision === undefined ? text : [...text].slice(0, precision).join(''), directive, filler);
  };

  const writeWhole = (size: number | bigint): string => {
    const digits = cased(BigInt(size).toString(radix));
    let text = !size && minDigits === 0 ? '' : punctuate(digits, 0, symbols, groupFrom);
    text = fill(zero, text, minDigits) + text;
    return isAlternate && radix === 8 && text[0] !== '0' ? `0${text}` : text;
  };

  const writeFloat = (size: number | bigint, places = 6): string => {
    const count = kind === 'e' ? places + 1 : places || 1;
    let [digits, exponent] = kind === 'f' ? [scaledDigits(size, places), 0] : significantDigits(size, count);
    let decimals = kind === 'f' ? places : count - 1;
    let power = '';
    if (kind === 'e' || exponent < -4 || exponent >= count) {
      power = localizeDigits(cased(exponent < 0 ? 'e-' : 'e+') + `${Math.abs(exponent)}`.padStart(2, '0'), symbols);
    } else decimals -= exponent;
    for (; kind === 'g' && !isAlternate && decimals && digits.at(-1) === '0'; decimals--) digits = digits.slice(0, -1);
    return punctuate(digits, decimals, symbols, groupFrom) + (isAlternate && !decimals ? symbols.decimal : '') + power;
  };

  const writeNumber = (value: unknown): string => {
    let number = toNumeric(value);
    // A whole number stays exact however long it is.
    if (isString(number)) {
      const whole = isWhole ? number.replace(/\.\d*$/, '') : number;
      number = /^[-+]?\d{16,}$/.test(whole) ? BigInt(whole) : +number;
    }

    if (isWhole && typeof number === 'number') number = Math.trunc(number) || 0;
    if (isUnsigned && number < 0 && number > -Infinity) number = BigInt.asUintN(64, BigInt(number));
    const isNegative = number < 0 || Object.is(number, -0);
    const size = isNegative ? -number : number;
    if (size === Infinity) return pad(`${isNegative ? '-' : plus && '+'}Inf`, directive, filler);
    const base = isAlternate && radix && radix !== 8 && size ? `0${letter}` : '';
    const sign = isNegative ? symbols.minus : isUnsigned ? base : plus;
    const body = isWhole ? writeWhole(size) : writeFloat(size, precision);
    return pad(sign + fill(zero, sign + body, zerosTo) + body, directive);
  };

  if (/[cs]/.test(kind)) return writeText;
  if (flags || minDigits !== undefined || symbols.digits || !/[df]/.test(kind)) return writeNumber;
  // The short way for the usual case: `%d` or `%f` without flags, and a number above zero.
  const places = isWhole ? 0 : (precision ?? 6);
  return (value: unknown): string => {
    const product = typeof value === 'number' ? value * (POWERS_OF_TEN[places] as number) : 0;
    const nearest = Math.floor(product + (isWhole ? 0 : 0.5));
    // Below 1e13 the product is off by less than 0.01, so only what is near a tie needs exact arithmetic.
    if (!(product > 0 && product < 1e13 && Math.abs(product - nearest) < 0.49)) return writeNumber(value);
    const text = punctuateNumber(nearest, places, symbols, groupFrom);
    return width ? text.padStart(width) : text;
  };
};
