import { createI18n, sprintf as format } from '../../dist/index.js';
import { catalogOf, mapValues, messagesIn } from '../workloads.js';

const plural = (forms) => mapValues(forms, (form) => form('%d'));

export const messages = messagesIn({
  string: '<name>',
  integer: '%d',
  fixed: '<price:%.2f>',
  currency: '<price:EUR>',
  plural,
  select: (words) => ({ '<gender>': mapValues(words, plural) }),
});

export const translator = (kind, locale) =>
  createI18n({ catalogs: { [locale]: catalogOf(messages[kind]) } }).translator(locale);

export const sprintf = format;

/** A catalog with messages of every kind in turn, and values that serve them all. */
export const mixedCatalog = (size) => catalogOf((number) => Object.values(messages)[number % 7](number), size);
export const SAMPLE_VALUES = { name: 'Ana', gender: 'female', count: 1200, price: 1234.5, n: 1 };
