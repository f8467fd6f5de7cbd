import { MessageFormat } from 'messageformat';
import { DraftFunctions } from 'messageformat/functions';
import { catalogOf, mapValues, messagesIn } from '../workloads.js';

export const name = 'messageformat 4';

const variants = (forms, before = '') =>
  Object.entries(forms)
    .map(([form, write]) => `${before} ${form === 'other' ? '*' : form} {{${write('{$count}')}}}`)
    .join(' ');

const messages = messagesIn({
  string: '{$name}',
  integer: '{$count :integer}',
  fixed: '{$price :number minimumFractionDigits=2 maximumFractionDigits=2}',
  currency: '{$price :currency currency=EUR}',
  plural: (forms) => `.input {$count :number} .match $count ${variants(forms)}`,
  select: (words) =>
    `.input {$gender :string} .input {$count :number} .match $gender $count ${Object.entries(words)
      .map(([word, forms]) => variants(forms, word === 'other' ? '*' : word))
      .join(' ')}`,
});

export function translator(kind, locale) {
  const options = { bidiIsolation: 'none', functions: DraftFunctions };
  const catalog = mapValues(catalogOf(messages[kind]), (message) => new MessageFormat(locale, message, options));
  return (key, values) => catalog[key].format(values);
}
