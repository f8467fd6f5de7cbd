// What compiled messages share: the state of one call, and what a message knows when it is compiled.
import { type ErrorCode, SayfError } from '../base/error.js';
import { isString } from '../base/objects.js';
import type { NumberFormat, Numeric } from '../locale/numbers.js';
import type { SelectPlural } from '../locale/plurals.js';
import type { LocaleTag } from '../locale/tags.js';
import type { NumberOverrides } from '../syntax/catalog.js';
import type { Placeholder, Tag } from '../syntax/tree.js';
import type { FormatOptions, TranslatorOptions } from './options.js';
import type { Part } from './typing.js';

export type Rendered = string | Part[];

/** Builds something other than plain text. */
export interface Output {
  /** Whether an object that cannot be shown as text is still a value. */
  takesObjects?: boolean;
  value(placeholder: Placeholder, value: unknown, text: string): Rendered;
  tag(tag: Tag, children: Rendered): Rendered;
  join(pieces: Rendered[]): Rendered;
}

export interface Call {
  values: unknown;
  options: TranslatorOptions;
  output?: Output;
  errors?: SayfError[];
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
  /** Gives `undefined` for a value that the style cannot show. */
  show(value: unknown, call: Call, isolate: Isolate): string | undefined;
  /** The number as it is shown, for choosing a plural form. */
  count?(value: Numeric, call: Call): Numeric | undefined;
  isOrdinal?: boolean;
}

/** One reader's view of one language. */
export interface Voice {
  /** The language of the text. */
  language: LocaleTag;
  /** The locale of numbers and dates, with the catalog's digits. */
  locale: string;
  overrides: NumberOverrides;
  options: FormatOptions;
  numberFormat(options: Intl.NumberFormatOptions): NumberFormat;
  plurals(isOrdinal: boolean): SelectPlural;
  style(name: string): Style;
  /** Another message, through the reader's whole chain. */
  find(key: string): Compiled | undefined;
}

/** The message being compiled. */
export interface Scope {
  voice: Voice;
  key: string;
}

// One message can hold any number of faults; the first ones tell enough.
const MAX_ERRORS = 100;

export const createCall = (values: unknown, options: TranslatorOptions, output?: Output): Call => ({
  values,
  options,
  output,
  errors: undefined,
  slips: 0,
  depth: 0,
  followed: 0,
  firstLanguage: 0,
});

export const run = (compiled: Compiled | undefined, call: Call): Rendered | undefined =>
  isString(compiled) ? compiled : compiled?.(call);

export const errorAt = (code: ErrorCode, problem: string, locale: string, key: string, cause?: unknown): SayfError =>
  new SayfError(code, `"${key.slice(0, 200)}" (${locale}): ${problem}`, { key, locale, cause });

/** Notes an error, to be reported when the call is done. All but `bad-style` pass the translation over. */
export function note(call: Call, { voice, key }: Scope, code: ErrorCode, problem: string, cause?: unknown): void {
  if (code !== 'bad-style') call.slips++;
  call.errors ??= [];
  if (call.errors.length < MAX_ERRORS) call.errors.push(errorAt(code, problem, voice.language.tag, key, cause));
}

export const messageOf = (error: unknown): string => `${(error as Error | undefined)?.message ?? error}`;
