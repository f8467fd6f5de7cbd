import { memoize } from '../base/memoize.js';

/** A language tag, understood. */
export interface LocaleTag {
  /** The canonical spelling: `pt-BR` for `pt_br`, `he` for `iw`. */
  tag: string;
  /** Language and script, said or implied: `zh-Hant-` for `zh-TW`. No text is borrowed across families. */
  family: string;
  /** The family and the rest of the tag: `zh-Hant-TW-`. A parent's lineage is the start of its child's. */
  lineage: string;
  dir: 'ltr' | 'rtl';
}

/** Reads a tag as people write them (`pt_BR`, `de_DE.UTF-8`, `sr@latin`, `de;q=0.9`); nothing if it is none. */
export const readTag: (written: string) => LocaleTag | undefined = /* @__PURE__ */ memoize((written: string) => {
  try {
    const locale = new Intl.Locale(
      written
        .replace(/[.@;].*/, '')
        .replace(/_/g, '-')
        .trim(),
      { script: /@latin/.test(written) ? 'Latn' : undefined },
    );
    const { language, script } = locale.maximize();
    const family = `${language === 'nb' ? 'no' : language}-${script}-`;
    return {
      tag: `${locale}`,
      family,
      lineage: `${locale}-`.replace(/^\w+-([A-Z][a-z]{3}-)?/, family),
      dir: /Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg/.test(family) ? 'rtl' : 'ltr',
    };
  } catch {
    return undefined;
  }
});

export const isPseudoLocale = (tag: string): boolean => /-X[AB]\b/.test(tag);

/** The offered locales that are the reader's own or its parents, nearest first. */
export const findOwn = <Offer extends LocaleTag>(reader: LocaleTag, offered: Offer[]): Offer[] =>
  offered
    .filter((offer: Offer): boolean => reader.lineage.startsWith(offer.lineage))
    .sort((a: Offer, b: Offer): number => b.lineage.length - a.lineage.length || (a.tag === reader.tag ? -1 : 0));

/** The offered locales that a reader reads, in order: its own and its parents, or else one other region. */
export const findReadable = <Offer extends LocaleTag>(reader: LocaleTag, offered: Offer[]): Offer[] => {
  const own = findOwn(reader, offered);
  return own[0]
    ? own
    : offered
        .filter((offer: Offer): boolean => offer.family === reader.family && !isPseudoLocale(offer.tag))
        .slice(0, 1);
};

const weightOf = (range: string): number => +(range.split('=')[1] ?? 1);

/** The tags of a list or an `Accept-Language` header, most wanted first. */
export const readTags = (list: unknown): LocaleTag[] =>
  `${list}`
    .split(',')
    .filter(weightOf)
    .sort((a: string, b: string): number => weightOf(b) - weightOf(a))
    .flatMap((written: string) => readTag(written) ?? []);
