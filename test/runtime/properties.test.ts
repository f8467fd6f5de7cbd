import fc from 'fast-check';
import { createI18n, SayfError } from 'sayf';
import { expect, test } from 'vitest';
import { trickyText } from '../support/arbitraries.js';

const names = fc.oneof(
  fc.constantFrom(...'a b one other =0 <n> <n:zz> %d @a $number $styles __proto__ constructor'.split(' ')),
  fc.constantFrom(
    ...'group decimal digits minimumGrouping number date pattern offset style currency zz auto'.split(' '),
  ),
);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(trickyText, trickyText, fc.constantFrom(null, '', 0, 1.5, true, 'currency', 'arab', [])),
    fc.dictionary(names, tie('json'), { maxKeys: 4 }),
  ),
}));
const catalog = fc.oneof(json, fc.record({ a: json, b: json, $number: json, $styles: json }));

const cycle = [];
cycle.push(cycle);
const trap = Object.defineProperty({}, 'b', { get: () => expect.unreachable('a getter that throws') });
const value = fc.oneof(
  fc.anything({ withBigInt: true, withDate: true, withMap: true, withNullPrototype: true, maxDepth: 1 }),
  fc.constantFrom(1, 2, 1e9, Symbol('s'), () => 1, cycle, trap),
);
const values = fc.oneof(
  value,
  fc.record({ n: value, count: value, a: value, b: value }),
  fc.array(value, { maxLength: 3 }),
);

test('no string, catalog or value makes t throw', () => {
  const key = fc.oneof(fc.constantFrom('a', 'a', 'b', 'a.one'), trickyText, fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(catalog, catalog, key, values, fc.constantFrom('ar', 'en', '', '?'), (en, ar, key, values, locale) => {
      const onError = (error) => expect(error).toBeInstanceOf(SayfError);
      const t = createI18n({ catalogs: { en, ar }, onError }).translator(locale);
      expect(t(key, values)).toBeTypeOf('string');
      expect(t.html(key, values)).toBeTypeOf('string');
      expect(t.parts(key, values)).toBeInstanceOf(Array);
    }),
    { seed: 4, numRuns: 4000 },
  );
});

test.each([undefined, null, 5, Symbol('s'), {}])('a key that is no string does not make t throw: %s', (key) => {
  const t = createI18n({ onError() {} }).translator('en');
  expect(t(key)).toBe(String(key));
});

test('no value and no catalog text becomes markup in t.html', () => {
  const hostile = fc.oneof(trickyText, fc.constantFrom('<script>', '<img src=x onerror=f()>', '"\'&lt;', '<b>x</b>'));
  const message = fc.array(hostile, { maxLength: 3 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(message, message, hostile, (m, a, text) => {
      const styles = { zz: () => text };
      const catalogs = { en: { m, a, $number: { group: text } } };
      const t = createI18n({ catalogs, styles, onError() {} }).translator('en');
      for (const given of [
        { n: text, b: text, args: [text, text] },
        { n: [text], count: 1e6 },
      ]) {
        const html = t.html('m', given);
        expect(html.replace(/<\/?(b|i|br)>|&(amp|lt|gt|quot|#39);/g, '')).not.toMatch(/[<>&"']/);
      }
      const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
      expect(t.html('<n>', { n: text })).toBe(escaped.replaceAll('"', '&quot;').replaceAll("'", '&#39;'));
    }),
    { seed: 5, numRuns: 2000 },
  );
});
