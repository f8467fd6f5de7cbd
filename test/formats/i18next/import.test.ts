import { expect, test } from 'vitest';
import { readJsonl } from '../../support/cases.js';
import { createProject } from '../../support/project.js';
import { createI18next, readLanguages, runImport, translatorsOf } from '../convert-support.js';

test.each(readJsonl('import-i18next.jsonl'))('$name', async ({ files, want, calls = [], refused = {}, notice }) => {
  const { folder, notices, refusals } = await runImport('i18next', files);
  for (const [name, catalog] of Object.entries(want)) expect(folder.json(`locales/${name}`)).toEqual(catalog);
  expect(refusals).toEqual(Object.values(refused).map((reason) => expect.stringContaining(reason)));
  expect(refusals.map((line) => line.split(': ')[0])).toEqual(Object.keys(refused));
  if (notice) expect(notices.join('\n')).toContain(notice);
  const resources = readLanguages(folder.path('in'));
  for (const lng of calls.length ? Object.keys(resources) : []) {
    const [t, judge] = [translatorsOf(folder)(lng), createI18next(resources, { lng })];
    for (const [key, values] of calls) expect(t(key, values)).toBe(judge.t(key, values));
  }
});

test('__proto__ is an ordinary key', async () => {
  const { folder } = await runImport('i18next', { 'en.json': '{"__proto__": {"a": "{{__proto__}}"}}' });
  expect(folder.read('locales/en.json').replace(/\s/g, '')).toBe('{"__proto__":{"a":"<__proto__>"}}');
});

test('a language imported later follows the source that is there', async () => {
  const folder = createProject({ 'locales/en.json': { k: { one: 'a', other: 'b' }, why_other: '<count> other' } });
  await runImport('i18next', { 'ja.json': { k_other: 'j', why_other: '{{count}} x' } }, folder);
  expect(folder.json('locales/ja.json')).toEqual({ k: { other: 'j' }, why_other: '<count> x' });
});

test('values that multiply through $t() end at the limit', async () => {
  const steps = Array.from({ length: 5 }, (_, n) => [`k${n}`, `$t(k${n + 1}, {"a": "${'{{a}}'.repeat(50)}"})`]);
  const { refusals } = await runImport('i18next', { 'en.json': { ...Object.fromEntries(steps), k5: '{{a}}' } });
  expect(refusals[0]).toMatch(/^k0: .*limit/);
});

test('long runs of openers are text, and a message past the limit is refused', async () => {
  const en = { a: '{{'.repeat(100_000), b: '$t('.repeat(30_000), c: 'x'.repeat(1_000_001) };
  const { folder, refusals } = await runImport('i18next', { 'en.json': en });
  expect(folder.json('locales/en.json')).toEqual({ a: en.a, b: en.b });
  expect(refusals).toEqual([expect.stringMatching(/^c: .*limit/)]);
});
