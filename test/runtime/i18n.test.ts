import { createI18n, format, msg, SayfError } from 'sayf';
import { datePatterns } from 'sayf/dates';
import { loadCatalogs } from 'sayf/node';
import { describe, expect, test, vi } from 'vitest';

function setUp(options) {
  const errors = [];
  const i18n = createI18n({ onError: (error) => errors.push(error), ...options });
  return { i18n, errors, codes: () => errors.map((error) => error.code) };
}
const english = (en, options) => {
  const made = setUp({ catalogs: { en }, ...options });
  return { ...made, t: made.i18n.translator('en') };
};

describe('format', () => {
  test('formats in English, date patterns included', () => {
    expect(format('Outputting <num> numbers', { num: 42e6 })).toBe('Outputting 42,000,000 numbers');
    expect(format('<when:%Y-%m-%d>', { when: '2025-03-01' })).toBe('2025-03-01');
    expect(format('')).toBe('');
  });

  test.each([
    ['<name>', 'missing-value'],
    ['<n:zz>', 'bad-style'],
    ['<@key>', 'missing-message'],
    ['<n:%99999d>', 'limit'],
    [undefined, 'bad-format'],
  ])('throws for %s', (message, code) => {
    expect(() => format(message, { n: 1 })).toThrow(expect.objectContaining({ code, name: 'SayfError' }));
  });
});

test('every entry throws the same SayfError', () => {
  expect(() => datePatterns('%Q', new Date())).toThrow(SayfError);
  expect(() => loadCatalogs('no such folder')).toThrow(SayfError);
});

test('msg gives its key', () => {
  expect(msg('a.b')).toBe('a.b');
});

describe('values', () => {
  test('getters and classes work, and no function is called', () => {
    class User {
      get name() {
        return 'Ana';
      }
    }
    const called = vi.fn();
    const { t, codes } = english({ a: '<user.name> <url>', b: '<f> <o>' });
    expect(t('a', { user: new User(), url: new URL('https://example.org/') })).toBe('Ana https://example.org/');
    expect(t('b', { f: called, o: { toString: called } })).toBe('<f> <o>');
    expect(called).not.toHaveBeenCalled();
    expect(codes()).toEqual(['bad-value', 'bad-value']);
  });

  test('nothing put on Object.prototype is visible, even after the message was used', () => {
    const { t } = english({ m: 'Hi <who>' });
    t('m', { who: 'Ana' });
    Object.defineProperty(Object.prototype, 'who', { value: 'nobody', configurable: true });
    const text = t('m', {});
    delete Object.prototype.who;
    expect(text).toBe('Hi <who>');
  });

  test.each(['count', 'args'])('nor is a %s put there', (name) => {
    const { t } = english({ m: { one: 'one', other: '%d' } });
    Object.defineProperty(Object.prototype, name, { value: name === 'args' ? [1] : 1, configurable: true });
    const texts = [t('m', {}), t('m', { count: 1 })];
    delete Object.prototype[name];
    expect(texts).toEqual(['%d', 'one']);
  });

  test('a style may call t, whatever happens in there', () => {
    const { t, codes } = english({ m: '<a:inner> <b>', bad: '<gone>' }, { styles: { inner: () => t('bad') } });
    expect(t('m', { a: 1, b: 2 })).toBe('<gone> 2');
    expect(codes()).toEqual(['missing-value']);
  });
});

describe('styles', () => {
  test.each([
    ['2024-03-05', 'UTC', 'today'],
    ['2024-03-04', 'UTC', 'yesterday'],
    ['2024-03-07', 'UTC', 'in 2 days'],
    ['2024-03-06', 'Pacific/Auckland', 'today'],
  ])('relative: the day %s, seen from %s, is "%s"', (d, timeZone, want) => {
    const t = english({ m: '<d:relative>' }).i18n.translator('en', { now: new Date('2024-03-05T14:07Z'), timeZone });
    expect(t('m', { d })).toBe(want);
  });

  test("the catalog's win over the code's, and those over the built-in ones", () => {
    const styles = { integer: (value, locale) => `${value}@${locale}`, both: () => 'code' };
    const { t } = english({ $styles: { both: { number: {} } }, m: '<n:integer> <n:both>' }, { styles });
    expect(t('m', { n: 1000 })).toBe('1000@en 1,000');
  });

  test('a pattern needs datePatterns, and the error names the import', () => {
    const en = { $styles: { iso: { pattern: 'yyyy-MM-dd' } }, m: '<d:iso> <d:%d>' };
    const values = { d: new Date('2025-03-01T12:00Z') };
    expect(english(en, { datePatterns, timeZone: 'UTC' }).t('m', values)).toBe('2025-03-01 01');
    const { t, errors } = english(en, { timeZone: 'UTC' });
    expect(t('m', values)).toBe('Mar 1, 2025 Mar 1, 2025');
    expect(errors[0]).toMatchObject({ code: 'bad-style', message: expect.stringContaining('sayf/dates') });
  });

  test.each([
    [-3 * 864e5, '3 days ago'],
    [3 * 864e5 - 50, 'in 3 days'],
    [-59.7 * 6e4, '1 hour ago'],
    [200, 'now'],
    [-14 * 864e5, '2 weeks ago'],
    [70 * 864e5, 'in 2 months'],
    [-800 * 864e5, '2 years ago'],
  ])('relative: %d ms is "%s"', (distance, want) => {
    const t = english({ m: '<d:relative>' }).i18n.translator('en', { now: new Date(1e12) });
    expect(t('m', { d: 1e12 + distance })).toBe(want);
  });
});

describe('translator', () => {
  const catalogs = { en: { n: '<n>', d: '<d:date>', shop: { cart: 'Cart <@app>' }, app: 'Tea' }, ar: {}, de: {} };

  test.each([
    ['de_at', 'de-AT', 'ltr'],
    [['sw', 'ar-EG'], 'ar-EG', 'rtl'],
    ['he', 'en', 'ltr'],
    [undefined, 'en', 'ltr'],
  ])('for %s is %s, %s', (asked, locale, dir) => {
    const t = setUp({ catalogs }).i18n.translator(asked);
    expect([t.locale, t.dir]).toEqual([locale, dir]);
  });

  test('takes formatLocale and timeZone', () => {
    const { i18n } = setUp({ catalogs, timeZone: 'America/New_York' });
    expect(i18n.translator('en', { formatLocale: 'de' })('n', { n: 1234.5 })).toBe('1.234,5');
    expect(i18n.translator('en', { timeZone: 'Asia/Tokyo' })('d', { d: 0 })).toBe('Jan 1, 1970');
    expect(i18n.translator('en')('d', { d: 0 })).toBe('Dec 31, 1969');
  });

  test.each(['shop', 'shop.'])('takes the prefix %s', (prefix) => {
    const { i18n, errors } = setUp({ catalogs });
    const t = i18n.translator('en', { prefix });
    expect([t('cart'), t.has('cart'), t.has('app'), t('Hi <n>', { n: 1 })]).toEqual(['Cart Tea', true, false, 'Hi 1']);
    expect(errors).toMatchObject([{ code: 'missing-message', key: 'shop.Hi <n>', locale: 'en' }]);
  });

  test('gives parts, with any object as a value', () => {
    const element = { type: 'img' };
    expect(english({ m: 'See <a><pic> %d</a><br>' }).t.parts('m', { pic: element, count: 1000 })).toEqual([
      { type: 'text', text: 'See ' },
      {
        type: 'tag',
        name: 'a',
        children: [
          { type: 'value', name: 'pic', value: element, text: '' },
          { type: 'text', text: ' ' },
          { type: 'value', name: '0', value: 1000, text: '1,000' },
        ],
      },
      { type: 'tag', name: 'br', children: [] },
    ]);
  });

  test('takes objects under auto and in arrays too', () => {
    const { t, errors } = english({ m: '<a:auto><b>' });
    expect(t.parts('m', { a: {}, b: ['text', {}] }).map((part) => part.text)).toEqual(['', '']);
    expect(errors).toEqual([]);
  });

  test("gives HTML with the caller's tags", () => {
    const { t, codes } = english({ m: '<a>Q&A <n></a><br/><constructor>x</constructor>' });
    expect(t.html('m', { n: '<' }, { a: (inner) => `<a href="/">${inner}</a>` })).toBe(
      '<a href="/">Q&amp;A &lt;</a><br>x',
    );
    expect(codes()).toEqual(['missing-tag']);
  });

  test("reports a tag's function that throws, and keeps its contents", () => {
    const { t, codes } = english({ m: '<a>x</a>' });
    expect(t.html('m', {}, { a: () => expect.unreachable() })).toBe('x');
    expect(codes()).toEqual(['bad-value']);
  });

  test('warns once for each distinct problem', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const t = createI18n().translator('en');
    for (const key of ['a', 'b', 'a']) t(key);
    expect(warn).toHaveBeenCalledTimes(2);
    warn.mockRestore();
  });
});

describe('add', () => {
  test('merges by full key, and existing translators see it', () => {
    const { i18n } = setUp({ catalogs: { en: { a: { b: 'B', c: 'C' }, f: { one: '1', two: '2', other: 'n' } } } });
    const t = i18n.translator('de');
    const heard = [];
    const stop = i18n.subscribe((locale) => heard.push(locale));
    expect([t('a.b'), t.locale]).toEqual(['B', 'en']);
    i18n.add('en', { 'a.b': 'new', a: { c: '' }, f: { other: 'any' } });
    i18n.add('en', { f: { one: '', other: null } });
    stop();
    i18n.add('de', {});
    expect([t('a.b'), t('a.c'), t('f', { count: 1 }), t.has('f.two'), t.locale]).toEqual([
      'new',
      'C',
      'any',
      false,
      'de',
    ]);
    expect(heard).toEqual(['en', 'en']);
  });

  test('swaps the catalog with replace', () => {
    const { i18n, t } = english({ $number: { group: '_' }, a: 'A' });
    i18n.add('en', { n: '<n>' }, { replace: true });
    expect([t.has('a'), t('n', { n: 1000 })]).toEqual([false, '1,000']);
  });

  test('reaches a translator that the cache has let go', () => {
    const { i18n, t } = english({ a: 'old' });
    t('a');
    for (let n = 0; n < 3000; n++) i18n.translator(`en-x-${n}`);
    i18n.add('en', { a: 'new' });
    expect(t('a')).toBe('new');
  });

  test('reports what is no catalog, and keeps the rest', () => {
    const { i18n, t, codes } = english({ a: 'A' });
    i18n.add('en', { n: 5, b: 'B', $number: { group: 5 } });
    i18n.add('en', null, { replace: true });
    i18n.add('not a tag', { a: 'X' });
    expect([t('a'), t('b'), t('n')]).toEqual(['A', 'B', 'n']);
    expect(codes()).toEqual(Array(4).fill('bad-catalog'));
  });
});

describe('load', () => {
  const files = { en: { a: 'en', b: 'en' }, de: { a: 'de', b: 'de' }, de_CH: { a: 'ch' }, fr: { a: 'fr' } };
  const withLoader = (load) => setUp({ catalogs: { en: files.en }, locales: Object.keys(files), load });

  test('fetches the chain, each catalog once', async () => {
    const load = vi.fn(async (locale) => files[locale]);
    const { i18n } = withLoader(load);
    const [t] = await Promise.all([i18n.load('de-CH'), i18n.load('de')]);
    await i18n.load('de-AT');
    expect([t('a'), t('b')]).toEqual(['ch', 'de']);
    expect(load.mock.calls.flat().sort()).toEqual(['de', 'de_CH']);
  });

  test.each([() => Promise.reject(new Error('offline')), () => expect.unreachable(), () => undefined])(
    'reports a failure, falls back and tries again',
    async (failing) => {
      const { i18n, errors } = withLoader(vi.fn(async () => files.de).mockImplementationOnce(failing));
      const t = await i18n.load('de');
      expect([t('a'), t.locale]).toEqual(['en', 'en']);
      expect(errors).toMatchObject([{ code: 'load-failed', locale: 'de' }]);
      expect(errors[0]).toBeInstanceOf(SayfError);
      await i18n.load('de');
      expect([t('a'), t.locale]).toEqual(['de', 'de']);
    },
  );

  test('lets what was added win', async () => {
    const { i18n } = withLoader((locale) => ({ ...files[locale], $number: { group: '_' }, n: '<n>' }));
    i18n.add('de', { a: 'added', $number: { group: '~' } });
    const t = await i18n.load('de');
    expect([t('a'), t('b'), t('n', { n: 1000 })]).toEqual(['added', 'de', '1~000']);
  });

  test('takes a module from import()', async () => {
    const { i18n } = withLoader(() => ({ [Symbol.toStringTag]: 'Module', default: files.fr }));
    expect((await i18n.load('fr'))('a')).toBe('fr');
  });
});

test.each([
  ['de-CH,de;q=0.9,en;q=0.8', 'de'],
  ['fr;q=0.2, pt ; q=0.7', 'pt-BR'],
  ['de;q=0, fr', 'fr'],
  ['en-AU, de', 'en'],
  ['sw, *', 'en'],
  ['ar', 'en'],
  [['sw', 'fr-CA'], 'fr'],
  [';;,,=', 'en'],
  [undefined, 'en'],
])('negotiate(%j) is %s', (header, want) => {
  expect(createI18n({ catalogs: { de: {}, pt_BR: {}, 'ar-XB': {} }, locales: ['fr'] }).negotiate(header)).toBe(want);
});
