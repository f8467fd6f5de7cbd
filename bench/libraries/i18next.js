import { createInstance } from 'i18next';
import { catalogOf, mapValues, messagesIn } from '../workloads.js';

const suffixed = (forms, context = '') =>
  Object.entries(forms).map(([form, write]) => [`${context}_${form}`, write('{{count, number}}')]);

const messages = messagesIn({
  string: '{{name}}',
  integer: '{{count, number}}',
  fixed: '{{price, fixed}}',
  currency: '{{price, currency(EUR)}}',
  plural: suffixed,
  select: (words) =>
    Object.values(mapValues(words, (forms, word) => suffixed(forms, word === 'other' ? '' : `_${word}`))).flat(),
});

export function translator(kind, lng) {
  const entries = Object.entries(catalogOf(messages[kind])).flatMap(([key, message]) =>
    Array.isArray(message) ? message.map(([suffix, form]) => [key + suffix, form]) : [[key, message]],
  );
  const i18next = createInstance();
  const resources = { [lng]: { translation: Object.fromEntries(entries) } };
  i18next.init({
    lng,
    resources,
    initAsync: false,
    keySeparator: false,
    nsSeparator: false,
    interpolation: { escapeValue: false },
  });
  const fixed = new Intl.NumberFormat(lng, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  i18next.services.formatter.add('fixed', (value) => fixed.format(value));
  const t = i18next.getFixedT(lng);
  return kind === 'select' ? (key, { gender, count }) => t(key, { context: gender, count }) : t;
}
