// The page's own words, in the language that the translator reads it in.
import { memoize } from '../../base/memoize.js';
import type { Words } from '../../check/finding.js';
import { type Catalog, createI18n } from '../../index.js';
import { readTag } from '../../locale/tags.js';

/** The JSON of locales/, which the bundler fills in. */
declare const PRODUCT_CATALOGS: string;

const catalogs: Record<string, Catalog> = JSON.parse(PRODUCT_CATALOGS);
const i18n = createI18n({ catalogs });
let translator = i18n.translator('en');

export const PAGE_LOCALES: string[] = Object.keys(catalogs);

export const pageLocale = (): string => translator.locale;

export function setPageLocale(chosen?: string): void {
  translator = i18n.translator(i18n.negotiate(chosen ?? navigator.languages));
  Object.assign(document.documentElement, { lang: translator.locale, dir: translator.dir });
}

export const t: Words = (key: string, values?: Record<string, unknown>): string => translator(key, values);

const numbersIn = memoize((locale: string): Intl.NumberFormat => new Intl.NumberFormat(locale));

export const showNumber = (number: number): string => numbersIn(pageLocale()).format(number);

const namesIn = memoize(
  (locale: string): Intl.DisplayNames =>
    new Intl.DisplayNames([locale, 'en'], { type: 'language', languageDisplay: 'standard' }),
);

/** A language's name as it would head a list, by default in the page's language. */
export const languageName = (locale: string, inLocale = pageLocale()): string => nameOf(`${locale} ${inLocale}`);

const nameOf = memoize((query: string): string => {
  const [locale = '', inLocale = ''] = query.split(' ');
  const name = namesIn(inLocale).of(new Intl.Locale(locale).baseName) ?? locale;
  return name === locale ? name : name.charAt(0).toLocaleUpperCase(inLocale) + name.slice(1);
});

/** The attributes of an element whose text is in this language. */
export const writtenIn = (locale: string): { lang: string; dir: 'ltr' | 'rtl' } => ({
  lang: locale,
  dir: readTag(locale)?.dir ?? 'ltr',
});
