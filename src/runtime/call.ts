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
  /** The message being formatted. */
  key?: string;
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

/** A key's message: fixed text, or a closure that gives `undefined` where it is untranslated for this call. */
export type Compiled = string | ((call: Call) => Rendered | undefined);

/** Gives what a placeholder, a tag or a reference shows. */
export type Fill = (call: Call) => Rendered;

/** Gives the position of the form that a call takes. */
export type Choose = (call: Call) => number | undefined;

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
  /**
   * The closures of a placeholder and of a choice, by their description in JSON. Messages share them, which keeps each
   * message so small that a page's worth stays in the processor's cache: that decides more of the speed than anything.
   */
  value(json: string): Fill;
  chooser(json: string): Choose;
  /** Another message, through the reader's whole chain. */
  find(key: string): Compiled | undefined;
}

// One message can hold any number of faults; the first ones tell enough.
const MAX_ERRORS = 100;

export const createCall = (values: unknown, options: TranslatorOptions, output?: Output): Call => ({
  values,
  key: '',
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

export const errorAt = (code: ErrorCode, problem: string, locale: string, key?: string, cause?: unknown): SayfError =>
  new SayfError(code, `${locale}: ${key ? `"${key.slice(0, 200)}": ` : ''}${problem}`, { key, locale, cause });

export const messageOf = (error: unknown): string => `${(error as Error | undefined)?.message ?? error}`;

/**
 * Notes what was thrown at `source`, to be reported when the call is done, and gives its code. `otherwise` is the code
 * for what a getter, a style or the engine threw. All but `bad-style` pass the translation over.
 */
export const note = (
  call: Call,
  voice: Voice,
  source: string,
  error: unknown,
  otherwise: ErrorCode = 'bad-value',
): ErrorCode => {
  // A cycle spoils the whole translation, not only its innermost turn.
  if (call.depth && call.followed > MAX_REFERENCES) throw error;
  const thrown = error instanceof SayfError ? error.code : otherwise;
  // A bad date pattern is a translator's style here, not a programmer's format.
  const code = thrown === 'bad-format' ? 'bad-style' : thrown;
  if (code !== 'bad-style') call.slips++;
  call.errors ??= [];
  if (call.errors.length < MAX_ERRORS) {
    call.errors.push(errorAt(code, `${source} ${messageOf(error)}`.trim(), voice.tag, call.key, error));
  }
  return code;
};
