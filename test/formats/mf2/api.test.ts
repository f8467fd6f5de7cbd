import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as api from '../../../src/formats/mf2/index.js';
import { createI18n } from '../../../src/index.js';
import { mf2Formatter, runImport } from '../convert-support.js';

const { fromMF2, toMF2 } = api;

test('it exports two functions', () => expect(Object.keys(api).sort()).toEqual(['fromMF2', 'toMF2']));

test.each([
  ['Hi {#b}{$name}{/b}{#br /} 100% <x', 'Hi <b><name></b><br> 100% <x'],
  ['{$p :currency currency=EUR} {$s :percent} {$year :string}', '<p:EUR> <s:percent> <year:plain>'],
  [
    '.input {$count :number}\n.match $count\n0 {{None}}\none {{{$count} file}}\n* {{{$count} files}}',
    { '=0': 'None', one: '<count> file', other: '<count> files' },
  ],
  ['.input {$g :string}\n.match $g\nf {{She}}\n* {{They}}', { '<g>': { f: 'She', other: 'They' } }],
  [
    '.input {$n :number select=ordinal}\n.match $n\none {{{$n}st}}\n* {{{$n}th}}',
    { '<n:ordinal>': { one: '<n>st', other: '<n>th' } },
  ],
  ['{$d :date} {$d :time}', '<d:date> <d:time>'],
])('%j goes both ways', (source, entry) => {
  expect(fromMF2(source)).toEqual(entry);
  expect(toMF2(entry)).toBe(source);
});

test.each([
  [() => fromMF2('{$x :upper}'), 'bad-format', ':upper is a custom function'],
  [() => fromMF2('{$x :number minimumFractionDigits=2}'), 'bad-format', 'Give fromMF2 an object as styles'],
  [() => fromMF2('.input {$n :integer} .match $n 1 {{a}} * {{b}}'), 'bad-format', 'Give the locale'],
  [() => fromMF2('{$x :date length=huge}'), 'bad-format', 'bad-option'],
  [() => fromMF2('x'.repeat(1_000_001)), 'limit', 'limit'],
  [() => fromMF2(undefined), 'bad-format', 'takes a string'],
  [() => toMF2('<@other>'), 'bad-format', 'cannot refer'],
  [() => toMF2({ title: 'x' }), 'bad-format', 'takes a message'],
])('refusal %#', (call, code, reason) => {
  expect(call).toThrow(expect.objectContaining({ name: 'SayfError', code, message: expect.stringContaining(reason) }));
});

test('changes are told, and styles are added beside those that are there', () => {
  const notices = [];
  const styles = { 'number-min2': { date: {} } };
  const entry = fromMF2('{$x :number minimumFractionDigits=2 @id}', {
    styles,
    onNotice: (notice) => notices.push(notice),
  });
  expect([entry, styles['number-min2-2']]).toEqual(['<x:number-min2-2>', { number: { minimumFractionDigits: 2 } }]);
  expect(notices).toEqual(['The attribute @id is not carried over.']);
});

test('any table of variants chooses as in messageformat, and again after toMF2', () => {
  const row = fc.tuple(
    fc.constantFrom('f', 'm', '*'),
    fc.constantFrom('0', '1', '2', 'one', 'few', 'other', '*'),
    fc.constantFrom('1', 'one', 'many', '*'),
  );
  const head = '.input {$g :string} .input {$n :number} .local $rest = {$m :offset subtract=1} .match $g $n $rest';
  const calls = ['f', 'x'].flatMap((g) =>
    [0, 1, 2, 5, 21, 1.5].flatMap((n) => [1, 2, 6, 22].map((m) => ({ g, n, m }))),
  );
  for (const rows of fc.sample(fc.array(row, { maxLength: 8 }), { seed: 2, numRuns: 25 })) {
    // The judge never returns if it has to go back two selectors, so each word has a variant for all numbers.
    const keys = [...new Set([...rows.flatMap((each) => [each.join(' '), `${each[0]} * *`]), '* * *'])];
    const source = `${head} ${keys.map((key) => `${key} {{${key} {$rest}}}`).join(' ')}`;
    const options = { locale: 'ru', styles: {} };
    const k = fromMF2(source, options);
    const t = createI18n({ source: 'ru', catalogs: { ru: { k, $styles: options.styles } } }).translator('ru');
    const [judge, again] = [source, toMF2(k, options)].map((text) => mf2Formatter(text, 'ru'));
    for (const values of calls) expect([t('k', values), again(values)], source).toEqual(Array(2).fill(judge(values)));
  }
});

test('a catalog is imported with its styles', async () => {
  const { folder, refusals } = await runImport('mf2', { 'en.json': { g: { a: '{$x :number}', b: '{', c: '' } } });
  expect(folder.json('locales/en.json')).toEqual({
    $styles: { number: { number: {} } },
    g: { a: '<x:number>', c: '<blank>' },
  });
  expect(refusals).toEqual([expect.stringMatching(/^g\.b: syntax-error/)]);
});
