// What compiled messages share: the state of one call, and what a message knows when it is compiled.
import { type ErrorCode, SayfError } from '../base/error.js';
import { MAX_REFERENCES } from '../base/limits.js';
import { isString } from '../base/objects.js';
import type { NumberSymbols } from '../locale/digits.js';
import type { Numeric } from '../locale/numbers.js';
import type { SelectPlural } from '../locale/plurals.js';
import type { LocaleTag } from '../locale/tags.js';
import type { NumberOverrides } from '../syntax/catalog.js';
import type { Placeholder, Tag } from '../syntax/tree.js';
import type { FormatOptions, TranslatorOptions } from './options.js';
import type { Part } from './typing.js';

export type Rendered = string | Part[];

/** Builds something other than plain text. */
export interface Output {
  /** `show` gives the value's text, and throws if it has none. */
  value(placeholder: Placeholder, value: unknown, show: () => string): Rendered;
  tag(tag: Tag, children: Rendered): Rendered;
  join(pieces: Rendered[]): Rendered;
}

export interface Call {
  values: unknown;
  options: TranslatorOptions;
  output?: Output;
  errors: SayfError[];
  /** Counts the errors that pass a translation over. */
  slips: number;
  /** How deep in references the call is, and how many it has followed. */
  depth: number;
  followed: number;
  /** The languages before this one in the chain hit the limit on references, and are not asked again. */
  firstLanguage: number;
}

/** A compiled entry: fixed text, or a closure that gives `undefined` where the entry is untranslated for this call. */
export type Compiled = string | ((call: Call) => Rendered | undefined);

export type Isolate = (text: string) => string;

export interface Style {
  /** Throws for a value that the style cannot show. */
  show(value: unknown, call: Call, isolate: Isolate): string;
  /** The number as it is shown, for choosing a plural form. */
  asShown?(value: Numeric, call: Call): Numeric;
  symbols?: NumberSymbols;
}

/** One reader's view of one language, whose tag it has. */
export interface Voice extends LocaleTag {
  /** The locale of numbers and dates, with the catalog's digits. */
  locale: string;
  overrides: NumberOverrides;
  options: FormatOptions;
  plurals(type: Intl.PluralRuleType): SelectPlural;
  style(name: string): Style;
  /** Another message, through the reader's whole chain. */
  find(key: string): Compiled | undefined;
}

/** The message being compiled. */
export interface Scope extends Voice {
  key: string;
}

// One message can hold any number of faults; the first ones tell enough.
const MAX_ERRORS = 100;

export const createCall = (values: unknown, options: TranslatorOptions, output?: Output): Call => ({
  values,
  options,
  output,
  errors: [],
  slips: 0,
  depth: 0,
  followed: 0,
  firstLanguage: 0,
});

export const run = <Result>(
  compiled: string | ((call: Call) => Result) | undefined,
  call: Call,
): Result | string | undefined => (isString(compiled) ? compiled : compiled?.(call));

export const errorAt = (code: ErrorCode, problem: string, locale: string, key?: string, cause?: unknown): SayfError =>
  new SayfError(code, `${locale}: ${key ? `"${key.slice(0, 200)}": ` : ''}${problem}`, { key, locale, cause });

export const messageOf = (error: unknown): string => `${(error as Error | undefined)?.message ?? error}`;

/**
 * Notes what was thrown at `source`, to be reported when the call is done, and gives its code. `otherwise` is the code
 * for what a getter, a style or the engine threw. All but `bad-style` pass the translation over.
 */
export const note = (
  call: Call,
  scope: Scope,
  source: string,
  error: unknown,
  otherwise: ErrorCode = 'bad-value',
): ErrorCode => {
  // A cycle spoils the whole translation, not only its innermost turn.
  if (call.depth && call.followed > MAX_REFERENCES) throw error;
  // A bad date pattern is a translator's style here, not a programmer's format.
  const code = error instanceof SayfError ? (error.code.replace('format', 'style') as ErrorCode) : otherwise;
  if (code !== 'bad-style') call.slips++;
  if (call.errors.length < MAX_ERRORS) {
    call.errors.push(errorAt(code, `${source} ${messageOf(error)}`, scope.tag, scope.key, error));
  }
  return code;
};
