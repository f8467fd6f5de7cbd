import { SayfError } from '../base/error.js';
import { memoize } from '../base/memoize.js';
import { isObject, isString } from '../base/objects.js';
import { findOwn, findReadable, type LocaleTag, readAcceptLanguage, readTag } from '../locale/tags.js';
import type { Catalog } from '../syntax/catalog.js';
import { messageOf } from './call.js';
import { createLanguage, type StoredLanguage } from './language.js';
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
}

interface Offer extends StoredLanguage {
  /** Whether it has a catalog yet. */
  isPresent?: boolean;
  /** While it is still to be fetched: its name in `locales`. */
  toLoad?: string;
  loading?: Promise<void>;
}

// Each view holds its own compiled messages.
const MAX_VIEWS = 200;

const readTags = (written: string[]): LocaleTag[] => written.flatMap((tag: string) => readTag(tag) ?? []);

export function createI18n(options: I18nOptions = {}): I18n {
  const { onError = createWarner() } = options;
  const offers = new Map<string, Offer>();
  const listeners = new Set<(locale: string) => void>();

  function offerFor(locale: string): Offer {
    const tag = readTag(locale);
    if (!tag) {
      onError(new SayfError('bad-catalog', `"${locale}" is no language tag such as "de-CH"`, { locale }));
      return createLanguage(readTag('en') as LocaleTag, onError);
    }
    const offer = offers.get(tag.tag) ?? createLanguage(tag, onError);
    offers.set(tag.tag, offer);
    return offer;
  }

  function merge(offer: Offer, catalog: unknown, keepsOld?: boolean): void {
    // `import()` of a JSON file gives a module.
    offer.merge(isObject(catalog) && Symbol.toStringTag in catalog ? catalog.default : catalog, keepsOld);
    offer.isPresent = true;
  }

  /** The languages that answer, in order. No tag is asked after one that finds the source. */
  function chainOf(tags: LocaleTag[], among = [...offers.values()]): Offer[] {
    const found = [...tags, source].map((tag: LocaleTag): Offer[] => findReadable(tag, among));
    const last = found.findIndex((languages: Offer[]): boolean => languages.includes(source));
    return [...new Set([...found.slice(0, last + 1), findOwn(source, among)].flat())];
  }

  function createView(request: string): View {
    const [formatTag = '', ...asked] = request.split(',');
    const present = [...offers.values()].filter((offer: Offer) => offer.isPresent);
    const tags = readTags(asked);
    const found = tags.find((tag: LocaleTag) => findReadable(tag, present).length);
    const format = readTag(formatTag) ?? found ?? tags[0] ?? source;
    const overrides = findOwn(format, present).find((offer: Offer) => offer.numbers)?.numbers ?? {};
    const reader = createReader(chainOf(tags, present), source, format.tag, overrides, options);
    return { ...reader, shown: found ?? source, state };
  }

  function announce(offer: Offer): void {
    // Indexed now, so that a faulty catalog is reported when it arrives.
    offer.entry('');
    state.isStale = true;
    state = { isStale: false };
    viewFor = memoize(createView, MAX_VIEWS);
    for (const listener of [...listeners]) listener(offer.tag);
  }

  async function fetchCatalog(offer: Offer, name: string): Promise<void> {
    let catalog: unknown;
    let cause: unknown = 'load() gave no catalog';
    try {
      // Wrapped, so that even a loader that throws at once fails only after `loading` is set.
      catalog = await (async (): Promise<unknown> => options.load?.(name))();
    } catch (error) {
      cause = error;
    }
    offer.loading = undefined;
    if (!isObject(catalog)) {
      onError(new SayfError('load-failed', `cannot load "${name}": ${messageOf(cause)}`, { locale: offer.tag, cause }));
    } else if (offer.toLoad) {
      offer.toLoad = undefined;
      merge(offer, catalog, true);
      announce(offer);
    }
  }

  const open = (locale: Locales, given: TranslatorOptions = {}): Translator => {
    const request = `${given.formatLocale ?? ''},${locale}`;
    return createTranslator((): View => viewFor(request), given, onError);
  };
  const openPlain = memoize(open, MAX_VIEWS);
  const translator = (locale: Locales, given?: TranslatorOptions): Translator =>
    given ? open(locale, given) : openPlain(isString(locale) ? locale : `${locale}`);

  let state = { isStale: false };
  let viewFor = memoize(createView, MAX_VIEWS);
  const source = offerFor(options.source ?? 'en');
  source.isPresent = true;
  for (const locale of options.locales ?? []) offerFor(locale).toLoad = locale;
  for (const [locale, catalog] of Object.entries(options.catalogs ?? {})) {
    const offer = offerFor(locale);
    offer.toLoad = undefined;
    merge(offer, catalog);
  }

  return {
    translator,
    async load(locale: Locales, given?: TranslatorOptions): Promise<Translator> {
      const chain = chainOf(readTags(`${locale}`.split(',')));
      for (const offer of chain) if (offer.toLoad) offer.loading ??= fetchCatalog(offer, offer.toLoad);
      await Promise.all(chain.map((offer: Offer) => offer.loading));
      return translator(locale, given);
    },
    add(locale: string, catalog: Catalog, { replace }: { replace?: boolean } = {}): void {
      const offer = offerFor(locale);
      if (replace && isObject(catalog)) {
        offer.clear();
        offer.toLoad = undefined;
      }
      merge(offer, catalog);
      announce(offer);
    },
    subscribe(listener: (locale: string) => void): () => void {
      listeners.add(listener);
      return (): void => void listeners.delete(listener);
    },
    negotiate: (header?: Locales | null): string =>
      (chainOf(readTags(readAcceptLanguage(`${header ?? ''}`)))[0] ?? source).tag,
  };
}
