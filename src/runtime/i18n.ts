import { fail, type SayfError } from '../base/error.js';
import { memoize } from '../base/memoize.js';
import { type Hash, isObject } from '../base/objects.js';
import { findOwn, findReadable, type LocaleTag, readAcceptLanguage, readTag } from '../locale/tags.js';
import type { Catalog } from '../syntax/catalog.js';
import { errorAt, messageOf } from './call.js';
import { type Language, readOverrides } from './language.js';
import type { I18nOptions, TranslatorOptions } from './options.js';
import { createReader } from './reader.js';
import { createTranslator, type View } from './translator.js';
import type { Translator } from './typing.js';
import { createWarner } from './warn.js';

/** One tag, or several in order of preference. */
export type Locales = string | readonly string[];

type Prefixed<Prefix> = Omit<TranslatorOptions, 'prefix'> & { prefix?: Prefix };

export interface I18n {
  /** A `t` for these locales. It is cheap enough to call for each request. */
  translator<Prefix extends string = ''>(locale: Locales, options?: Prefixed<Prefix>): Translator<Prefix>;
  /** Fetches the catalogs that these locales read, each once, and gives the `t`. */
  load<Prefix extends string = ''>(locale: Locales, options?: Prefixed<Prefix>): Promise<Translator<Prefix>>;
  /** Merges a catalog by full key, or with `replace` swaps it. Existing translators see it. */
  add(locale: string, catalog: Catalog, options?: { replace?: boolean }): void;
  /** Calls the listener whenever a catalog is added or loaded. Returns a function that ends this. */
  subscribe(listener: (locale: string) => void): () => void;
  /** The best offered locale for an `Accept-Language` header or a list; else the source. */
  negotiate(header?: Locales | null): string;
  /** The `onError` in force, for code that renders parts and has problems of its own to report. */
  onError(error: SayfError): void;
}

interface Offer extends Language {
  /** While it is still to be fetched: its name in `locales`. */
  toLoad?: string;
  loading?: Promise<void>;
}

// Each view holds its own compiled messages.
const MAX_VIEWS = 200;

const readTags = (written: string[]): LocaleTag[] => written.flatMap((tag: string) => readTag(tag) ?? []);

// `import()` of a JSON file gives a module.
const unwrap = (catalog: Hash): Hash => (Symbol.toStringTag in catalog ? (catalog.default as Hash) : catalog);

export const createI18n = (options: I18nOptions = {}): I18n => {
  const { onError = createWarner(), load } = options;
  const offers: Offer[] = [];
  const listeners = new Set<(locale: string) => void>();

  const offerFor = (locale: string): Offer => {
    const tag = readTag(locale);
    const offer = offers.find((known: Offer): boolean => known.tag === tag?.tag) ?? {
      ...(tag as LocaleTag),
      catalogs: [],
    };
    if (!tag) onError(errorAt('bad-catalog', 'is no language tag', locale));
    else if (!offers.includes(offer)) offers.push(offer);
    return offer;
  };

  /** The languages that answer, in order. No tag is asked after one that finds the source. */
  const chainOf = (tags: LocaleTag[], among: Offer[]): Offer[] => {
    const chain = new Set<Offer>();
    for (const tag of [...tags, source]) {
      if (tag === source || !chain.has(source)) for (const offer of findReadable(tag, among)) chain.add(offer);
    }
    return [...chain];
  };

  const createView = (request: string): View => {
    const [formatTag, ...asked] = request.split(',');
    const present = offers.filter((offer: Offer) => offer.catalogs[0] || offer === source);
    const tags = readTags(asked);
    const found = tags.find((tag: LocaleTag) => findReadable(tag, present)[0]);
    const format = readTag(formatTag as string) ?? found ?? tags[0] ?? source;
    const overrides = readOverrides(findOwn(format, present), format.tag, onError);
    return {
      ...(found ?? source),
      ...createReader(chainOf(tags, present), source, format.tag, overrides, options),
      state,
    };
  };

  const announce = (offer: Offer): void => {
    state.isStale = true;
    state = {};
    viewFor = memoize(createView, MAX_VIEWS);
    for (const listener of [...listeners]) listener(offer.tag);
  };

  const add = (locale: string, catalog: Catalog, given?: { replace?: boolean }): void => {
    if (!isObject(catalog)) {
      onError(errorAt('bad-catalog', 'is no object', locale));
      return;
    }
    const offer = offerFor(locale);
    if (given?.replace) {
      offer.catalogs = [];
      offer.toLoad = undefined;
    }
    offer.catalogs.unshift(unwrap(catalog));
    announce(offer);
  };

  const fetchCatalog = async (offer: Offer): Promise<void> => {
    try {
      const catalog = unwrap((await load?.(offer.toLoad as string)) as Hash);
      // Last, so that what was added wins.
      if (offer.toLoad) offer.catalogs.push(catalog);
      offer.toLoad = undefined;
    } catch (error) {
      return onError(errorAt('load-failed', messageOf(error), offer.tag, undefined, error));
    }
    announce(offer);
  };

  const open = (locale: Locales, given: TranslatorOptions = {}): Translator =>
    createTranslator((): View => viewFor(`${given.formatLocale ?? ''},${locale}`), given, onError);
  const openPlain = memoize(open, MAX_VIEWS);
  const translator = (locale: Locales, given?: TranslatorOptions): Translator =>
    given ? open(locale, given) : openPlain(`${locale}`);

  let state: View['state'] = {};
  let viewFor = memoize(createView, MAX_VIEWS);
  const source = offerFor(readTag(options.source ?? 'en')?.tag ?? fail('bad-catalog', 'source is no language tag'));
  for (const locale of options.locales ?? []) offerFor(locale).toLoad = locale;
  for (const [locale, catalog] of Object.entries(options.catalogs ?? {})) add(locale, catalog, { replace: true });

  const i18n = {
    translator,
    add,
    onError,
    load: async (locale: Locales, given?: TranslatorOptions): Promise<Translator> => {
      const loadOnce = async (offer: Offer): Promise<void> => {
        if (offer.toLoad) offer.loading ??= fetchCatalog(offer);
        await offer.loading;
        offer.loading = undefined;
      };
      await Promise.all(chainOf(readTags(`${locale}`.split(',')), offers).map(loadOnce));
      return translator(locale, given);
    },
    subscribe: (listener: (locale: string) => void): (() => void) => {
      listeners.add(listener);
      return (): boolean => listeners.delete(listener);
    },
    negotiate: (header?: Locales | null): string =>
      (chainOf(readTags(readAcceptLanguage(`${header ?? ''}`)), offers)[0] as Offer).tag,
  } as I18n;
  // How the loader of `virtual:sayf` learns where to put a catalog that was saved.
  (load as { watch?(i18n: I18n): void } | undefined)?.watch?.(i18n);
  return i18n;
};
