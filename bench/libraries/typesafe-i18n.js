import { i18nObject } from 'typesafe-i18n';
import { catalogOf, FILES, mapValues, messagesIn, NUMBER_OPTIONS, VERBS } from '../workloads.js';

// Its choices stand inside the sentence, and the forms go zero, one, two, few, many, other.
const FILE_COUNT = `{count|grouped} {{count:${[FILES.many, FILES.one, FILES.few, FILES.few, FILES.many, FILES.other].join('|')}}}`;
const VERB = `{gender|{female: ${VERBS.female}, male: ${VERBS.male}, *: ${VERBS.other}}}`;

const messages = {
  ...messagesIn({ string: '{name}', integer: '{count|grouped}', fixed: '{price|fixed}', currency: '{price|euro}' }),
  plural: (n) => `В папке ${n}: ${FILE_COUNT}`,
  select: (n) => `В папку ${n} ${VERB} ${FILE_COUNT}`,
};

export function translator(kind, locale) {
  const formatters = mapValues(
    { ...NUMBER_OPTIONS, grouped: {} },
    (options) => new Intl.NumberFormat(locale, options).format,
  );
  const catalog = i18nObject(locale, catalogOf(messages[kind]), formatters);
  return (key, values) => catalog[key](values);
}
