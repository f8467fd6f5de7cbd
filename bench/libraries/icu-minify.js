import compile from 'icu-minify/compile';
import format from 'icu-minify/format';
import { catalogOf, icuMessages, NUMBER_OPTIONS } from '../workloads.js';

export function translator(kind, locale) {
  const catalog = catalogOf((n) => compile(icuMessages()[kind](n)));
  // A workload needs one object of each class, so these are the cheapest caches there can be.
  let numbers;
  let plurals;
  const formatters = {
    getNumberFormat(tag, options) {
      numbers ??= new Intl.NumberFormat(tag, options);
      return numbers;
    },
    getPluralRules(tag, options) {
      plurals ??= new Intl.PluralRules(tag, options);
      return plurals;
    },
  };
  const options = { formatters, formats: { number: NUMBER_OPTIONS } };
  return (key, values) => format(catalog[key], locale, values, options);
}
