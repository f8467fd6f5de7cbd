import { createInstance } from 'i18next';
import { catalogOf, mapValues, messagesIn, NUMBER_OPTIONS } from '../workloads.js';

const suffixed = (forms, context = '') =>
  Object.entries(forms).map(([form, write]) => [`${context}_${form}`, write('{{count, grouped}}')]);

const messages = messagesIn({
  string: '{{name}}',
  integer: '{{count, grouped}}',
  fixed: '{{price, fixed}}',
  currency: '{{price, euro}}',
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
  // Faster than its own `number` and `currency`, which serialise their options on each call.
  for (const [name, options] of Object.entries({ ...NUMBER_OPTIONS, grouped: {} })) {
    const numbers = new Intl.NumberFormat(lng, options);
    i18next.services.formatter.add(name, (value) => numbers.format(value));
  }
  const t = (key, values) => i18next.t(key, values);
  return kind === 'select' ? (key, { gender, count }) => t(key, { context: gender, count }) : t;
}
