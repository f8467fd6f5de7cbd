// Backslash escapes and shell quoting, as in coreutils' printf. Results are bytes, held one to a character.
import { BYTES } from './encodings.js';

const LETTERS = 'abefnrtv\\"';
const MEANINGS = '\x07\b\x1b\f\n\r\t\v\\"';

export const FORMAT_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gsu;
/** In an argument of `%b`, a zero may stand before the three octal digits. */
const ARGUMENT_ESCAPE = new RegExp(`\\\\0[0-7]{3}|${FORMAT_ESCAPE.source}`, 'gsu');

export interface Expanded {
  bytes: string;
  /** It met `\c`, which ends all output. */
  stops: boolean;
}

function readEscape(source: string, refuse: (cause: string) => never): string {
  const letter = source.charAt(1);
  if (/[0-7]/.test(letter)) return String.fromCharCode(Number.parseInt(source.slice(1), 8) & 0xff);
  if (!'xuU'.includes(letter)) return MEANINGS[LETTERS.indexOf(letter)] ?? BYTES.fromText(source);
  const code = Number.parseInt(source.slice(2), 16);
  if (Number.isNaN(code)) refuse(`needs ${{ x: 'one or two', u: 'four', U: 'eight' }[letter]} hexadecimal digits`);
  if (letter === 'x') return String.fromCharCode(code);
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) refuse('is no Unicode character');
  return BYTES.fromText(String.fromCodePoint(code));
}

export function expandEscapes(
  text: string,
  place: 'format' | 'argument',
  refuse: (source: string, index: number, cause: string) => never,
): Expanded {
  let bytes = '';
  let copied = 0;
  for (const { 0: source, index } of text.matchAll(place === 'format' ? FORMAT_ESCAPE : ARGUMENT_ESCAPE)) {
    bytes += BYTES.fromText(text.slice(copied, index));
    if (source === '\\c') return { bytes, stops: true };
    bytes += readEscape(source, (cause: string): never => refuse(source, index, cause));
    copied = index + source.length;
  }
  return { bytes: bytes + BYTES.fromText(text.slice(copied)), stops: false };
}

const escapeBytes = (text: string): string =>
  BYTES.fromText(text).replace(/./gs, (byte: string): string => {
    const letter = byte === '\x1b' ? undefined : LETTERS[MEANINGS.indexOf(byte)];
    return `\\${letter ?? byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  });

/** `%q`: the text as one word that a shell reads back unchanged. */
export function quoteForShell(text: string): string {
  const isSpecial = /^[#~]|^[{}]?$|[\p{Cc} !"$&'()*;<=>?[\\^`|]/u.test(text);
  if (!isSpecial) return text;
  if (text.includes("'") && /^[#~]?[^\p{Cc}!"#$&()*;<=>?[\\^`{|}~]*$/u.test(text)) return `"${text}"`;
  const inner = text.replace(/'|\p{Cc}+/gu, (match: string, index: number): string => {
    if (match === "'") return "'\\''";
    const isClosedByNext = (text[index + match.length] ?? "'") === "'";
    return `'$'${escapeBytes(match)}${isClosedByNext ? '' : "''"}`;
  });
  return `'${inner}'`;
}
