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

/** Reads a tag as people write them (`pt_BR`, `de_DE.UTF-8`, `sr@latin`); `null` if it is none. */
export const readTag: (written: string) => LocaleTag | null = /* @__PURE__ */ memoize((written: string) => {
  try {
    const [, name = '', latin] = /^\s*([\w-]{2,99})(?:[.@](.*latin)?.*)?\s*$/.exec(written) ?? [];
    const locale = new Intl.Locale(name.replaceAll('_', '-'), { script: latin && 'Latn' });
    const { language, script } = locale.maximize();
    const tag = `${locale}`;
    const family = `${language === 'nb' ? 'no' : language}-${script}-`;
    const rest = `${tag}-`.replace(/^\w+-([A-Z][a-z]{3}-)?/, '');
    const dir = /Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg|Mand|Samr|Yezi/.test(family) ? 'rtl' : 'ltr';
    return { tag, family, lineage: family + rest, dir };
  } catch {
    return null;
  }
});

export const isPseudoLocale = (tag: string): boolean => /-X[AB]\b/.test(tag);

/** The offered locales that are the reader's own or its parents, nearest first. */
export const findOwn = <Offer extends LocaleTag>(reader: LocaleTag, offered: Offer[]): Offer[] => {
  const nearness = (offer: Offer): number => offer.lineage.length + +(offer.tag === reader.tag);
  return offered
    .filter((offer: Offer): boolean => reader.lineage.startsWith(offer.lineage))
    .sort((a: Offer, b: Offer): number => nearness(b) - nearness(a));
};

/** The offered locales that a reader reads, in order: its own and its parents, or else one other region. */
export function findReadable<Offer extends LocaleTag>(reader: LocaleTag, offered: Offer[]): Offer[] {
  const own = findOwn(reader, offered);
  return own.length
    ? own
    : offered
        .filter((offer: Offer): boolean => offer.family === reader.family && !isPseudoLocale(offer.tag))
        .slice(0, 1);
}

/** The tags of an `Accept-Language` header, most wanted first. */
export const readAcceptLanguage = (header: string): string[] =>
  header
    .split(',')
    .map((range: string): [string, number] => {
      const [tag = '', weight = 'q=1'] = range.split(';');
      return [tag, +weight.replace(/q=/i, '')];
    })
    .filter(([, weight]: [string, number]): boolean => weight > 0)
    .sort((a: [string, number], b: [string, number]): number => b[1] - a[1])
    .map(([tag]: [string, number]): string => tag);
