// The printf engine: one directive and one value to text. Messages, `sprintf` and `sayf printf` all use it.
import { fail } from '../base/error.js';
import { MAX_WIDTH } from '../base/limits.js';
import { isString } from '../base/objects.js';
import { localizeDigits, NEVER_GROUP, type NumberSymbols, PLAIN_SYMBOLS, punctuate } from '../locale/digits.js';
import type { Directive } from '../syntax/tree.js';
import { scaledDigits, significantDigits } from './rounding.js';
import { toNumeric, toText } from './values.js';

/** Gives `undefined` for a value that the directive cannot show. */
export type Convert = (value: unknown) => string | undefined;

const countCodePoints = (text: string): number => (/[\ud800-\udbff]/.test(text) ? [...text].length : text.length);

const fill = (filler: string, text: string, width: number): string =>
  filler.repeat(Math.max(width - countCodePoints(text), 0));

/** Pads to the directive's width, in code points. */
export const pad = (text: string, { flags, width }: Directive, filler = ' '): string =>
  !width ? text : flags.includes('-') ? text + fill(' ', text, width) : fill(filler, text, width) + text;

const toWhole = (value: unknown): number => Math.trunc(Number(toNumeric(value)));

export const hasStar = (directive: Directive): boolean =>
  (directive.widthIndex ?? directive.precisionIndex) !== undefined;

/** The directive with each `*` filled in, and its sizes checked. As in C, a negative width pads on the right. */
export function resolveSizes(directive: Directive, argumentAt: (index: number) => unknown): Directive {
  const resolve = (index?: number, fixed?: number): number | undefined => {
    const size = index === undefined ? fixed : toWhole(argumentAt(index));
    if (Number.isNaN(size))
      fail(argumentAt(index as number) == null ? 'missing-value' : 'bad-value', '* needs a number');
    return size;
  };
  const signedWidth = resolve(directive.widthIndex, directive.width) ?? 0;
  const width = Math.abs(signedWidth);
  const precision = resolve(directive.precisionIndex, directive.precision) ?? -1;
  if (Math.max(width, precision) > MAX_WIDTH) fail('limit', `a width or precision may be ${MAX_WIDTH} at most`);
  return {
    flags: directive.flags + (signedWidth < 0 ? '-' : ''),
    width: width || undefined,
    precision: precision < 0 ? undefined : precision,
    letter: directive.letter,
  };
}

/**
 * Takes a directive from `resolveSizes`. Numbers of `groupFrom` digits or more are grouped even without the `'` flag,
 * unless they are padded with zeros.
 */
export function compileDirective(directive: Directive, symbols = PLAIN_SYMBOLS, groupFrom = NEVER_GROUP): Convert {
  const { flags, precision, letter } = directive;
  const filler = flags.includes('0') ? '0' : ' ';
  if (letter !== 's' && letter !== 'c') return compileNumber(directive, filler, symbols, groupFrom);
  return (value: unknown): string | undefined => {
    let text = letter === 's' ? toText(value) : toCharacter(toWhole(value));
    if (text === undefined) return text;
    if (precision !== undefined) text = [...text.slice(0, 2 * precision)].slice(0, precision).join('');
    return pad(text, directive, filler);
  };
}

const toCharacter = (code: number): string | undefined =>
  code >= 0 && code < 0x110000 ? String.fromCodePoint(code) : undefined;

/** A numeric string's value. A whole number stays exact however long it is. */
function readNumber(text: string, isWhole: boolean): number | bigint {
  const whole = isWhole ? text.replace(/\.\d*$/, '') : text;
  return /^[-+]?\d{16,}$/.test(whole) ? BigInt(whole) : +text;
}

function compileNumber(directive: Directive, filler: string, local: NumberSymbols, usualGroupFrom: number): Convert {
  const { flags, width, precision, letter } = directive;
  const kind = letter.toLowerCase();
  const radix = { x: 16, o: 8, b: 2 }[kind];
  const isWhole = !'efg'.includes(kind);
  const isUnsigned = radix || kind === 'u';
  const isAlternate = flags.includes('#');
  const minDigits = isWhole ? precision : undefined;
  const zerosTo = filler === '0' && !flags.includes('-') && minDigits === undefined && width;
  const symbols = radix ? PLAIN_SYMBOLS : local;
  const zero = localizeDigits('0', symbols);
  const groupFrom = flags.includes("'") ? 4 : zerosTo || minDigits ? NEVER_GROUP : usualGroupFrom;
  const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const cased = (text: string): string => (kind === letter ? text : text.toUpperCase());

  const writeWhole = (size: number | bigint): string => {
    const digits = size < 2 ** 53 && !radix ? `${size}` : BigInt(size).toString(radix);
    let text = radix ? cased(digits) : punctuate(digits, 0, symbols, groupFrom);
    if (minDigits !== undefined) text = size || minDigits ? fill(zero, text, minDigits) + text : '';
    return isAlternate && radix === 8 && text[0] !== '0' ? `0${text}` : text;
  };
  const writeFixed = (digits: string, decimals: number): string =>
    punctuate(digits, decimals, symbols, groupFrom) + (isAlternate && !decimals ? symbols.decimal : '');
  const writeFloat = (size: number | bigint, places = 6): string => {
    if (kind === 'f') return writeFixed(scaledDigits(size, places), places);
    const count = kind === 'e' ? places + 1 : places || 1;
    let [digits, exponent] = significantDigits(size, count);
    const isFixed = kind === 'g' && exponent >= -4 && exponent < count;
    let decimals = count - 1 - (isFixed ? exponent : 0);
    for (; kind === 'g' && !isAlternate && decimals && digits.endsWith('0'); decimals--) digits = digits.slice(0, -1);
    const power = `e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
    return writeFixed(digits, decimals) + (isFixed ? '' : localizeDigits(cased(power), symbols));
  };

  return (value: unknown): string | undefined => {
    let number = toNumeric(value);
    if (number === undefined) return number;
    if (isString(number)) number = readNumber(number, isWhole);
    if (typeof number === 'number') {
      if (!Number.isFinite(number)) {
        return pad(number > 0 ? `${plus && '+'}Inf` : number < 0 ? '-Inf' : 'NaN', directive, filler);
      }
      if (isWhole) number = Math.trunc(number) || 0;
    }
    if (isUnsigned && number < 0) number = BigInt.asUintN(64, BigInt(number));
    const isNegative = number < 0 || Object.is(number, -0);
    const size = isNegative ? -number : number;
    const base = isAlternate && radix && radix !== 8 && size ? `0${letter}` : '';
    const sign = isNegative ? symbols.negative[0] : isUnsigned ? base : plus;
    const body = (isWhole ? writeWhole(size) : writeFloat(size, precision)) + (isNegative ? symbols.negative[1] : '');
    return zerosTo ? sign + fill(zero, sign + body, zerosTo) + body : pad(sign + body, directive);
  };
}
