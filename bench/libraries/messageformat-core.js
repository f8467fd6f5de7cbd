import MessageFormat from '@messageformat/core';
import { catalogOf, icuMessages, mapValues, NUMBER_OPTIONS } from '../workloads.js';

export const name = '@messageformat/core';

export function translator(kind, locale) {
  const customFormatters = mapValues({ ...NUMBER_OPTIONS, grouped: {} }, (options) => {
    const numbers = new Intl.NumberFormat(locale, options);
    return (value) => numbers.format(value);
  });
  const compiler = new MessageFormat(locale, { customFormatters });
  const messages = icuMessages((value, style) => `{${value}, ${style}}`);
  const catalog = mapValues(catalogOf(messages[kind]), (message) =>
    compiler.compile(message.replace(', number}', ', grouped}')),
  );
  return (key, values) => catalog[key](values);
}
