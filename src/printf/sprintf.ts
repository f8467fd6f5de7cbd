import { fail, SayfError } from '../base/error.js';
import { memoize } from '../base/memoize.js';
import { compileName, isString } from '../base/objects.js';
import type { NumberSymbols } from '../locale/digits.js';
import type { Directive } from '../syntax/tree.js';
import { type Convert, compileDirective, hasStar, resolveSizes } from './engine.js';
import { createScanner, type Field, type ScanFormat } from './scan.js';
import { toText } from './values.js';

export type Sprintf = (format: string, ...args: unknown[]) => string;

export type ReadArgument = (args: unknown[]) => unknown;
export type WriteField = (args: unknown[]) => string;

/** Takes a field's argument: by its name or number, or else the next one. */
export type TakeArgument = (field: Pick<Field, 'name' | 'index'>) => ReadArgument;

/** What `createSprintf` changes. It stands apart so that a bundle with `sprintf` alone carries none of it. */
export interface Dialect {
  ownLetters?: string;
  compileField(field: Field, take: TakeArgument): WriteField;
  /** `used` has the index of every argument that the format reads. */
  checkArguments?(format: string, args: unknown[], used: Set<unknown>): void;
}

function compileVector(directive: Directive, joiner: unknown): Convert {
  const first = compileDirective(directive);
  // Perl gives a plus sign to the first number alone.
  const later = compileDirective({ ...directive, flags: directive.flags.replace(/[+ ]/g, '') });
  return (value: unknown): string | undefined => {
    const text = toText(value);
    const join = toText(joiner) ?? fail('missing-value', '*v needs text to join by');
    return text && [...text].map((character, index) => (index ? later : first)(character.codePointAt(0))).join(join);
  };
}

/** A field in its usual meaning. */
export function compileField(field: Field, take: TakeArgument, symbols?: NumberSymbols): WriteField {
  const { vector } = field;
  // Perl's `%D`, `%U` and `%O` are old spellings of the lower-case ones.
  const letter = field.directive.letter.replace(/[DUO]/, (old: string): string => old.toLowerCase());
  const directive = { ...field.directive, letter };
  if (!(vector ? /[diuxXobB]/ : /[diufFeEgGxXobBcs]/).test(letter)) {
    fail('bad-format', 'unknown conversion; write %% for a percent sign');
  }
  const read = take(field);
  const compile = (args: unknown[]): Convert => {
    const resolved = resolveSizes(directive, (index: number): unknown => args[index]);
    return vector
      ? compileVector(resolved, vector.joinIndex === undefined ? '.' : args[vector.joinIndex])
      : compileDirective(resolved, symbols);
  };
  const fixed = vector || hasStar(directive) ? undefined : compile([]);
  return (args: unknown[]): string =>
    (fixed ?? compile(args))(read(args) ?? fail('missing-value', 'its argument is missing')) ??
    fail('bad-value', `its argument is not ${vector || letter === 's' ? 'text' : 'a number'}`);
}

function compileFormat(format: string, scan: ScanFormat, dialect: Dialect): WriteField {
  if (!isString(format)) fail('bad-format', 'the format is not a string');
  const steps: { before: string; field: Field; write: WriteField }[] = [];
  const used = new Set<unknown>();
  let next = 0;
  const take: TakeArgument = ({ name, index = name ? 0 : next++ }) => {
    const readName = name && compileName(name.slice(1, -1));
    used.add(index);
    return (args: unknown[]): unknown => (readName ? readName(args[index]) : args[index]);
  };
  const placed = (error: unknown, { source, start }: Field): unknown =>
    error instanceof SayfError
      ? new SayfError(error.code, `${source} at column ${start + 1} of "${format}": ${error.message}`)
      : error;
  let text = '';
  let position = 0;
  for (const field of scan(format, (): number => next++)) {
    text += format.slice(position, field.start);
    position = field.start + field.source.length;
    if (field.source === '%%') {
      text += '%';
      continue;
    }
    used.add(field.directive.widthIndex).add(field.directive.precisionIndex).add(field.vector?.joinIndex);
    try {
      steps.push({ before: text, field, write: dialect.compileField(field, take) });
    } catch (error) {
      throw placed(error, field);
    }
    text = '';
  }
  const tail = text + format.slice(position);
  return (args: unknown[]): string => {
    dialect.checkArguments?.(format, args, used);
    let result = '';
    for (const { before, field, write } of steps) {
      try {
        result += before + write(args);
      } catch (error) {
        throw placed(error, field);
      }
    }
    return result + tail;
  };
}

export function createDialect(dialect: Dialect): Sprintf {
  const scan = createScanner(dialect.ownLetters);
  const compile = memoize((format: string): WriteField => compileFormat(format, scan, dialect));
  return (format: string, ...args: unknown[]): string => compile(format)(args);
}

/** C's and Perl's sprintf. Throws `SayfError` for a bad format or argument. */
export const sprintf: Sprintf = /* @__PURE__ */ createDialect({ compileField });
