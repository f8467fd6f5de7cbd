// One reader's messages: compiled when first used, each with the next language to fall back on.
import { MAX_REFERENCES } from '../base/limits.js';
import { memoize } from '../base/memoize.js';
import { type Hash, isString, readProperty } from '../base/objects.js';
import { createPluralRules } from '../locale/plurals.js';
import type { NumberOverrides } from '../syntax/catalog.js';
import { type Body, runBody } from './body.js';
import { type Call, type Compiled, note, type Rendered, run, type Voice } from './call.js';
import { compileChooser, compileEntry } from './choice.js';
import { catalogsOf, findEntry, findIn, type Language } from './language.js';
import { compileValue } from './message.js';
import type { FormatOptions } from './options.js';
import { createStyle, type Definition } from './styles.js';

export interface Reader {
  /** For each key used so far, the entry of the first language that has one. It is faster to read than a Map. */
  bodies: Record<string, Body>;
  find(key: string): Compiled | undefined;
  /** Compiles text that is in no catalog, as a message of the source language. */
  compileText(text: string): Compiled | undefined;
}

/** `chain` has the languages in the order in which they answer. `formatLocale` is that of numbers and dates. */
export const createReader = (
  chain: Language[],
  source: Language,
  formatLocale: string,
  overrides: NumberOverrides,
  options: FormatOptions,
): Reader => {
  const bodies: Reader['bodies'] = Object.create(null);
  const compiled = new Map<string, Compiled>();
  const locale = `${new Intl.Locale(formatLocale, { numberingSystem: overrides.digits })}`;
  const findStyle = (name: string, languages: Language[]): Definition =>
    (findIn(catalogsOf(languages), (catalog: Hash) => readProperty(catalog.$styles, name)) ??
      readProperty(options.styles, name)) as Definition;

  const voiceOf = memoize((language: Language): Voice & Language => {
    const voice: Voice & Language = {
      ...language,
      locale,
      overrides,
      options,
      find,
      value: memoize((json: string) => compileValue(JSON.parse(json), voice)),
      chooser: memoize((json: string) => compileChooser(JSON.parse(json), voice)),
      plurals: memoize((type: Intl.PluralRuleType) => createPluralRules(language.tag, type)),
      style: memoize((name: string) => createStyle(name, voice, findStyle(name, chain), findStyle(name, [source]))),
    };
    return voice;
  });

  /** Gives this language's text, or after a slip that of the first language with none. If all slip, the first shows. */
  const compileFrom = (position: number, key: string, text?: string): Compiled | undefined => {
    const language = chain[position];
    if (!language && !text) return undefined;
    const voice = voiceOf(language ?? source);
    let entry: unknown;
    let own: Body;
    let refusal: unknown;
    let next: Compiled | undefined;
    try {
      entry = text ?? voice.compile ?? findIn(voice.catalogs, (catalog: Hash) => findEntry(catalog, key));
      if (!entry) return compileFrom(position + 1, key);
      own = voice.compile?.(voice, key) ?? compileEntry(entry, voice);
    } catch (error) {
      refusal = error;
    }
    if (language && !compiled.has(key)) bodies[key] = own;
    if (isString(own)) return own;

    return (call: Call): Rendered | undefined => {
      const slipsBefore = call.slips;
      call.key = key;
      let first: Rendered | undefined;
      try {
        if (refusal) throw refusal;
        if (position >= call.firstLanguage) first = runBody(own, call);
      } catch (error) {
        note(call, voice, '', error, 'limit');
        first = isString(entry) ? entry : key;
      }
      const { slips } = call;
      if (first !== undefined && slips === slipsBefore) return first;
      if (call.followed > MAX_REFERENCES) {
        call.followed = 0;
        call.firstLanguage = position + 1;
      }
      call.slips = slipsBefore;
      next ??= compileFrom(position + 1, key);
      const fallback = run(next, call);
      if (first === undefined || (fallback !== undefined && call.slips === slipsBefore)) return fallback;
      call.slips = slips;
      return first;
    };
  };

  const find = (key: string): Compiled | undefined => {
    const found = compiled.get(key) ?? compileFrom(0, key);
    // A key in no catalog is not kept, or callers could grow this without bound.
    if (found !== undefined) compiled.set(key, found);
    return found;
  };

  return { bodies, find, compileText: memoize((text: string) => compileFrom(chain.length, text, text)) };
};
