import { FluentBundle, FluentNumber, FluentResource } from '@fluent/bundle';
import { catalogOf, messagesIn, NUMBER_OPTIONS } from '../workloads.js';

export const name = 'Fluent';

const choice = (by, forms, write) =>
  `{ $${by} ->${Object.entries(forms)
    .map(([form, text]) => `\n  ${form === 'other' ? '*' : ''}[${form}] ${write(text)}`)
    .join('')}\n }`;
const plural = (forms) => choice('count', forms, (form) => form('{ $count }'));

const messages = messagesIn({
  string: '{ $name }',
  integer: '{ $count }',
  fixed: '{ NUMBER($price, minimumFractionDigits: 2, maximumFractionDigits: 2) }',
  currency: '{ EURO($price) }',
  plural,
  select: (words) => choice('gender', words, plural),
});

export function translator(kind, locale) {
  const functions = { EURO: ([amount]) => new FluentNumber(amount.valueOf(), NUMBER_OPTIONS.euro) };
  const bundle = new FluentBundle(locale, { useIsolating: false, functions });
  const lines = Object.entries(catalogOf(messages[kind])).map(([key, message]) => `${key} = ${message}`);
  bundle.addResource(new FluentResource(lines.join('\n')));
  return (key, values) => bundle.formatPattern(bundle.getMessage(key).value, values);
}
