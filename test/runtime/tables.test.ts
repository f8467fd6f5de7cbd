import { createI18n } from 'sayf';
import { describe, expect, test } from 'vitest';
import { readJsonl } from '../support/cases.js';

function translate(catalogs, { locale = 'en', key, values, timeZone, html }) {
  const codes = new Set();
  const t = createI18n({ catalogs, timeZone, onError: (error) => codes.add(error.code) }).translator(locale);
  return { t, codes, text: html ? t.html(key, values) : t(key, values) };
}

const textOf = (parts) => parts.map((part) => (part.type === 'tag' ? textOf(part.children) : part.text)).join('');

function expectRow(catalogs, row) {
  const { t, text, codes } = translate(catalogs, row);
  expect(text).toBe(row.want);
  expect([...codes].sort()).toEqual([...(row.errors ?? [])].sort());
  if (row.html || row.errors) return;
  expect(t(row.key, row.values), 'the second call').toBe(row.want);
  const parts = t.parts(row.key, row.values);
  if (parts.every((part) => part.type !== 'tag')) expect(textOf(parts), 'as parts').toBe(row.want);
}

describe('messages.jsonl', () => {
  test.each(readJsonl('messages.jsonl'))('$message', (row) => {
    expectRow({ [row.locale ?? 'en']: { m: row.message } }, { ...row, key: 'm' });
  });
});

describe.each(readJsonl('catalogs.jsonl'))('catalogs.jsonl: $about', ({ catalogs, calls }) => {
  test.each(calls)('$locale $key $values', (call) => expectRow(catalogs, call));
});
