// What `npm start` prints: a few messages of the product's own catalog, in each of its languages.
import { productCatalogs } from '../check/words.js';
import { createI18n } from '../index.js';
import { colorsFor } from './terminal.js';

const { bold, dim } = colorsFor(process.stdout);
const i18n = createI18n({ catalogs: productCatalogs(), timeZone: 'UTC' });

console.log(`${bold('sayf')}: the same calls in five languages. The words are in locales/*/tour.json.\n`);
console.log(dim("t('tour.inbox', { name: 'Ana', count: 1200 })"));
console.log(dim("t('tour.order', { items: ['A4', 'B5'], price: 1234.5, day: '2025-03-01' })"));
console.log(dim("t('tour.files', { count })   for 0, 1, 2, 5 and 21"));

for (const locale of ['en', 'de', 'ru', 'ar', 'ja']) {
  const t = i18n.translator(locale);
  console.log(`\n${bold(`${locale}  ${new Intl.DisplayNames(locale, { type: 'language' }).of(locale)}`)}`);
  console.log(`    ${t('tour.inbox', { name: 'Ana', count: 1200 })}`);
  console.log(`    ${t('tour.order', { items: ['A4', 'B5'], price: 1234.5, day: '2025-03-01' })}`);
  console.log(`    ${[0, 1, 2, 5, 21].map((count: number): string => t('tour.files', { count })).join(' · ')}`);
}

console.log(`\nTry one yourself:  ${bold('npx sayf format tour.inbox name=Ana count=21 --locale ru')}`);
console.log(`Edit the words:    ${bold('npx sayf edit')}`);
