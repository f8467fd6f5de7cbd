import { IntlMessageFormat } from 'intl-messageformat';
import { catalogOf, icuMessages, mapValues, NUMBER_OPTIONS } from '../workloads.js';

export function translator(kind, locale) {
  const numbers = new Intl.NumberFormat(locale, { fixed: NUMBER_OPTIONS.fixed, currency: NUMBER_OPTIONS.euro }[kind]);
  const plurals = new Intl.PluralRules(locale);
  const formatters = { getNumberFormat: () => numbers, getPluralRules: () => plurals };
  const catalog = mapValues(
    catalogOf(icuMessages()[kind]),
    (message) => new IntlMessageFormat(message, locale, { number: NUMBER_OPTIONS }, { formatters }),
  );
  return (key, values) => catalog[key].format(values);
}
