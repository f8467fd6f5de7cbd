import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readJsonl } from '../../support/cases.js';
import { CORPORA, lacksCorpora } from '../../support/needs.js';
import { createProject } from '../../support/project.js';
import { icuFormatter, readLanguages, runImport, textsOf, translatorsOf, upTo } from '../convert-support.js';

test.each(readJsonl('import-icu.jsonl'))('$icu', async ({ icu, want, values = [], refused, notice, ignoreTag }) => {
  const { folder, notices, refusals } = await runImport('icu', {
    'en.json': { k: icu, rest: 'x' },
    'ru.json': { k: icu },
  });
  expect(folder.json('locales/en.json').rest).toBe('x');
  expect(refusals).toEqual(refused ? Array(2).fill(expect.stringContaining(refused)) : []);
  if (want) expect(folder.json('locales/en.json').k).toEqual(want);
  if (notice) expect(notices.join('\n')).toContain(notice);
  for (const locale of ['en', 'ru']) {
    const t = translatorsOf(folder)(locale);
    for (const each of values) expect(t('k', each)).toBe(icuFormatter(icu, locale, { ignoreTag })(each));
  }
});

const noted = { a: 'Hi <x>', '@a': { note: 'Why' } };

test.each([
  [
    'ARB',
    { 'app_en.arb': { '@@locale': 'en', a: 'Hi {x}', '@a': { description: 'Why', placeholders: { x: {} } } } },
    noted,
  ],
  ['ARB named by its content', { 'intl_messages.arb': { '@@locale': 'en', a: 'A', '@gone': {} } }, { a: 'A' }],
  ['FormatJS', { 'en.json': { a: { defaultMessage: 'Hi {x}', description: 'Why' } } }, noted],
  ['a list of descriptors', { 'en.json': [{ id: 'a', defaultMessage: 'Hi {x}', description: 'Why' }] }, noted],
  [
    'Lingui',
    { 'en/messages.json': { a: { translation: '', message: 'Hi {x}', comments: ['Why'], origin: [['a.js', 1]] } } },
    noted,
  ],
  [
    'Smartling',
    {
      'en.json': {
        smartling: { translate_paths: [{ path: '*/message' }] },
        a: { message: 'Hi {x}', description: 'Why' },
      },
    },
    noted,
  ],
  [
    'a source with empty texts',
    { 'en.json': { a: 'A', b: 'B', none: '', 'Hi {x}': '' } },
    { a: 'A', b: 'B', none: '<blank>', 'Hi {x}': 'Hi <x>' },
  ],
  [
    'next-intl',
    { 'en.json': { e: { message: 'M', description: 'D' }, b: 'B' } },
    { e: { message: 'M', description: 'D' }, b: 'B' },
  ],
])('the layout of %s', async (_, files, want) => {
  const { folder, refusals } = await runImport('icu', files);
  expect([folder.json('locales/en.json'), refusals]).toEqual([want, []]);
});

test("Lingui's copy of the source is no translation", async () => {
  const { folder } = await runImport('icu', { 'de.json': { a: { translation: '', message: 'Hi' } } });
  expect(folder.json('locales/de.json')).toEqual({ a: '' });
});

test('compiled and too deep messages are refused', async () => {
  const en = { a: [{ type: 0, value: 'x' }], b: `${'{a, select, other {'.repeat(20_000)}x${'}}'.repeat(20_000)}` };
  const { refusals } = await runImport('icu', { 'en.json': en });
  expect(refusals).toEqual([expect.stringContaining('compiled'), expect.stringContaining('too deep')]);
});

function judgeOf(text, locale) {
  for (const ignoreTag of [false, true]) {
    try {
      return icuFormatter(text, locale, { ignoreTag });
    } catch {}
  }
}

describe.skipIf(lacksCorpora())('real catalogs', () => {
  test.each(['overseerr', 'ipfs-webui'])('%s says what intl-messageformat says', { timeout: 120_000 }, async (app) => {
    const { folder, refusals } = await runImport('icu', join(CORPORA, 'icu', app));
    const translatorOf = translatorsOf(folder);
    const invalid = [];
    const differences = [];
    let compared = 0;
    for (const [locale, namespaces] of Object.entries(readLanguages(join(CORPORA, 'icu', app)))) {
      const t = translatorOf(locale);
      for (const [key, text] of textsOf(namespaces)) {
        const judge = judgeOf(text, locale);
        if (!judge) invalid.push(key);
        if (!judge || !text) continue;
        const found = [...text.matchAll(/\{\s*([^\s{},]+)\s*(,\s*(?:plural|number|selectordinal))?/g)];
        const numbers = found.filter((match) => match[2]).map((match) => match[1]);
        const strings = Object.fromEntries(found.map(([, name]) => [name, `«${name}»`]));
        for (const count of numbers.length ? upTo(200) : [0]) {
          const values = { ...strings, ...Object.fromEntries(numbers.map((name, index) => [name, count + index])) };
          compared++;
          if (t(key, values) !== judge(values)) differences.push([locale, key, t(key, values), judge(values)]);
        }
      }
    }
    expect(differences.slice(0, 10)).toEqual([]);
    expect(refusals.map((line) => line.split(': ')[0]).sort()).toEqual(invalid.sort());
    expect(compared).toBeGreaterThan(10_000);
  });
});

test('a message that is left out as a conflict leaves no style behind', async () => {
  const folder = createProject({ 'locales/en.json': { a: '%.2f' } });
  const before = folder.read('locales/en.json');
  const { refusals } = await runImport('icu', { 'en.json': { a: '{count, number, ::.00}' } }, folder);
  expect([folder.read('locales/en.json'), refusals]).toEqual([before, [expect.stringContaining('--force')]]);
});
