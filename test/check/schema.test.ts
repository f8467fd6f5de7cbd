import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { CODES } from '../../src/check/finding.js';
import { readJsonl } from '../support/cases.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const schema = JSON.parse(read('schema.json'));
const accepts = new Ajv({ allowUnionTypes: true }).compile(schema);

it('accepts every catalog that has no finding', () => {
  const sound = readJsonl('findings.jsonl').filter(({ want }) => !want.length);
  const catalogs = sound.flatMap((row) => [
    { m: row.source, ...row.sourceCatalog },
    { m: row.value ?? null, ...row.catalog },
  ]);
  expect(catalogs.length).toBeGreaterThan(100);
  expect([...catalogs, { '@home': 'A message', list: ['a', { b: null }] }].filter((one) => !accepts(one))).toEqual([]);
});

it.each([
  { a: 1 },
  { a: { one: true } },
  { a: 'A', '@a': { max: '40' } },
  { a: { b: 'B', '@b': { ignore: ['whitspace'] } } },
  { $number: { gruop: '.' } },
  { $number: { grouping: 'no' } },
  { $styles: { a: {} } },
  { $styles: { a: { number: { style: 'money' } } } },
])('refuses %j', (catalog) => {
  expect(accepts(catalog)).toBe(false);
});

it('lists the same codes as the checker and its page', () => {
  expect(schema.definitions.note.anyOf[1].properties.ignore.items.enum).toEqual(Object.keys(CODES));
  expect(Object.keys(CODES).filter((code) => !read('docs/checking.md').includes(`\n| \`${code}\` `))).toEqual([]);
});
