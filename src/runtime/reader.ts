// One reader's messages: compiled when first used, each with the next language to fall back on.
import { MAX_REFERENCES } from '../base/limits.js';
import { memoize } from '../base/memoize.js';
import { isString, readProperty } from '../base/objects.js';
import { createNumberFormat, type NumberFormat } from '../locale/numbers.js';
import { createPluralRules } from '../locale/plurals.js';
import type { NumberOverrides } from '../syntax/catalog.js';
import { type Call, type Compiled, messageOf, note, type Rendered, run, type Scope, type Voice } from './call.js';
import { compileEntry, untranslated } from './choice.js';
import type { Language } from './language.js';
import { compileMessage } from './message.js';
import type { FormatOptions } from './options.js';
import { createStyle, type Definition } from './styles.js';

export interface Reader {
  /** The messages compiled so far. An object without a prototype is faster to read than a Map. */
  compiled: Record<string, Compiled | undefined>;
  find(key: string): Compiled | undefined;
  /** Compiles text that is in no catalog, as a message of the source language. */
  compileText(text: string): Compiled;
}

/** Gives `own`, or after a slip the first language that has none. If all slip, the first one shows. */
function withFallback(
  own: Compiled,
  scope: Scope,
  position = 0,
  compileNext: () => Compiled | undefined = untranslated,
): Compiled {
  if (isString(own)) return own;
  let next: Compiled | undefined;
  const fallBack = (call: Call, rendered: Rendered | undefined, slipsBefore: number): Rendered | undefined => {
    if (call.followed > MAX_REFERENCES) {
      // A cycle spoils the whole translation, not only its innermost turn.
      if (call.depth) return rendered;
      call.followed = 0;
      call.firstLanguage = position + 1;
    }
    const { slips } = call;
    call.slips = slipsBefore;
    next ??= compileNext() ?? untranslated;
    const fallback = run(next, call);
    if (rendered === undefined || (fallback !== undefined && call.slips === slipsBefore)) return fallback;
    call.slips = slips;
    return rendered;
  };
  return (call: Call): Rendered | undefined => {
    const { slips } = call;
    let rendered: Rendered | undefined;
    try {
      if (position >= call.firstLanguage) rendered = own(call);
    } catch (error) {
      // Placeholders catch their own errors, so this is text longer than a string can be.
      note(call, scope, 'limit', messageOf(error));
      rendered = scope.key;
    }
    return rendered !== undefined && call.slips === slips ? rendered : fallBack(call, rendered, slips);
  };
}

/** `chain` has the languages in the order in which they answer. `formatLocale` is that of numbers and dates. */
export function createReader(
  chain: Language[],
  source: Language,
  formatLocale: string,
  overrides: NumberOverrides,
  options: FormatOptions,
): Reader {
  const compiled: Reader['compiled'] = Object.create(null);
  const { digits } = overrides;
  const locale = digits ? `${new Intl.Locale(formatLocale, { numberingSystem: digits })}` : formatLocale;
  const numberFormatOf = memoize(
    (json: string): NumberFormat => createNumberFormat(locale, JSON.parse(json), overrides),
  );
  const findStyle = (name: string, holders: { styles?: unknown }[]): Definition =>
    [...holders, options].map(({ styles }) => readProperty(styles, name)).find(Boolean) as Definition;

  const voiceOf = memoize((language: Language): Voice => {
    const voice: Voice = {
      language,
      locale,
      overrides,
      options,
      find,
      numberFormat: (format: Intl.NumberFormatOptions): NumberFormat => numberFormatOf(JSON.stringify(format)),
      plurals: memoize((isOrdinal: boolean) => createPluralRules(language.tag, isOrdinal ? 'ordinal' : undefined)),
      style: memoize((name: string) => createStyle(name, voice, findStyle(name, chain), findStyle(name, [source]))),
    };
    return voice;
  });

  function compileFrom(position: number, key: string): Compiled | undefined {
    const language = chain[position];
    if (!language) return undefined;
    const compileNext = (): Compiled | undefined => compileFrom(position + 1, key);
    const entry = language.entry(key);
    if (!entry) return compileNext();
    const scope = { voice: voiceOf(language), key };
    return withFallback(compileEntry(entry, scope), scope, position, compileNext);
  }

  function find(key: string): Compiled | undefined {
    const found = compiled[key] ?? compileFrom(0, key);
    // A key in no catalog is not kept, or callers could grow this without bound.
    if (found !== undefined) compiled[key] = found;
    return found;
  }

  const compileText = memoize((text: string): Compiled => {
    const scope = { voice: voiceOf(source), key: text };
    return withFallback(compileMessage(text, scope), scope);
  });
  return { compiled, find, compileText };
}
