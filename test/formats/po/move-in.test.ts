import { execFileSync } from 'node:child_process';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { readJsonl } from '../../support/cases.js';
import { lacksProgram } from '../../support/needs.js';
import { createExchange } from '../exchange/support.js';

const header = ({ language = '', charset = 'UTF-8', formula = 'nplurals=2; plural=n != 1;' } = {}) =>
  `msgid ""\nmsgstr ""\n"Language: ${language}\\n"\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${formula}\\n"\n\n`;
const plural = (...texts) =>
  `#, c-format\nmsgid "%d file"\nmsgid_plural "%d files"\n${texts.map((text, index) => `msgstr[${index}] "${text}"\n`).join('')}\n`;

async function moveIn(files, options) {
  const project = createExchange(Object.fromEntries(Object.entries(files).map(([name, text]) => [`po/${name}`, text])));
  return { ...(await project.receive('po', options)), catalog: (locale) => project.json(`locales/${locale}.json`) };
}

it.each(readJsonl('gettext.jsonl'))('$flags $msgid', async ({ flags, msgid, message, remark }) => {
  const { catalog, notices, refusals } = await moveIn({
    'a.pot': `#, ${flags}\nmsgid ${JSON.stringify(msgid)}\nmsgstr ""\n`,
  });
  expect(catalog('en')[msgid]).toBe(message);
  expect(message ? notices : refusals).toEqual(remark ? [expect.stringContaining(remark)] : []);
});

it('makes keys, notes and the source, and keeps fuzzy and obsolete entries from going live', async () => {
  const { catalog, notices, refusals } = await moveIn({
    'de.po': `${header()}# Verb\n#. TRANSLATORS: A button\n#: a.c:1\nmsgctxt "menu"\nmsgid "Open"\nmsgstr "Öff"\n"nen"\n
#, fuzzy\n#| msgid "Old"\nmsgid "v1.0. Ready."\nmsgstr "Alt"\n\nmsgid "__proto__"\nmsgstr "\\a\\303\\244\\x41\\\\101"\n\n#~ msgid "Gone"\n#~ msgstr "Weg"\n`,
  });
  expect(refusals).toEqual([]);
  expect(notices).toEqual([expect.stringContaining('Obsolete'), expect.stringMatching(/^17 v1.0. Ready.: .*fuzzy/)]);
  expect(Object.entries(catalog('en'))).toEqual([
    ['menu::Open', 'Open'],
    ['@menu::Open', { note: 'A button' }],
    ['v1.0. Ready.', 'v1.0. Ready.'],
    ['__proto__', '__proto__'],
  ]);
  expect(Object.entries(catalog('de'))).toEqual([
    ['menu::Open', 'Öffnen'],
    ['@menu::Open', { note: 'Verb' }],
    ['v1.0. Ready.', ''],
    ['@v1.0. Ready.', { note: 'Fuzzy: Alt' }],
    ['__proto__', '\x07äA\\101'],
  ]);
});

it.each([
  ['c-format', { '%s!': '%%s!', '{a}': '{a}' }],
  ['python-format', { '%s!': '%%s!', '{a}': '<a>' }],
  ['python-brace-format', { '%s!': '%s!', '{a}': '{a}' }],
])('beside entries with %s, judges those that have no flag', async (flag, expected) => {
  const { catalog } = await moveIn({
    'a.pot': `#, ${flag}\nmsgid "x"\nmsgstr ""\nmsgid "%s!"\nmsgstr ""\nmsgid "{a}"\nmsgstr ""\n`,
  });
  expect(catalog('en')).toMatchObject(expected);
});

it("takes the source language's own texts over the msgids", async () => {
  const { catalog } = await moveIn({
    'en.po': `${header()}msgid "app.title"\nmsgstr "Shop"\n\nmsgid "Cart"\nmsgstr ""\n`,
  });
  expect(catalog('en')).toEqual({ 'app.title': 'Shop', Cart: 'Cart' });
});

it('finds the language in the folder, the name or the header, in that order', async () => {
  const body = (language) => `${header({ language })}msgid "a"\nmsgstr "b"\n`;
  const { languages, refusals } = await moveIn({
    'pt_BR/LC_MESSAGES/it.po': body('es'),
    'sr@latin.po': body('sr'),
    'tar.po': body('fi'),
    'app-nl.po': body('Dutch'),
    'unknown.po': body(''),
  });
  expect(languages.map(({ locale }) => locale).sort()).toEqual(['en', 'fi', 'nl', 'pt-BR', 'sr-Latn']);
  expect(refusals).toEqual([expect.stringContaining('--locale')]);
});

it('keeps the first of two translations of one msgid, and tells', async () => {
  const body = (text) => `${header()}msgid "a"\nmsgstr "${text}"\n`;
  const { catalog, refusals } = await moveIn({
    'de/LC_MESSAGES/app.po': body('x'),
    'de/LC_MESSAGES/web.po': body('y'),
  });
  expect(catalog('de')).toEqual({ a: 'x' });
  expect(refusals).toEqual([expect.stringMatching(/also translated at .*app\.po:7/)]);
});

describe('plurals', () => {
  it.each([
    ['tr', 'nplurals=2; plural=n>1;', { '=0': 'a', one: 'a', other: 'b' }],
    ['fr', 'nplurals=2; plural=n!=1;', { '=0': 'b', one: 'a', other: 'b' }],
    ['ja', 'nplurals=2; plural=n!=1;', { '=1': 'a', other: 'b' }],
    ['de', 'nplurals=1; plural=n;', { one: 'a', other: 'a' }],
    ['de', 'nplurals=INTEGER; plural=EXPRESSION;', { one: 'a', other: 'b' }],
    ['lv', 'nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n ? 1 : 2', { '=0': 'c', zero: 'b', one: 'a', other: 'b' }],
  ])('%s, %s', async (locale, formula, forms) => {
    const { catalog, notices } = await moveIn({ [`${locale}.po`]: header({ formula }) + plural('a', 'b', 'c') });
    const { '%d file': entry } = catalog(locale);
    expect(notices).toEqual([]);
    expect(entry).toEqual(forms);
  });

  it('tells where exact forms cannot cover a disagreement', async () => {
    const { catalog, notices } = await moveIn({
      'de.po': header({ formula: 'nplurals=2; plural=n%10!=1' }) + plural('a', 'b'),
    });
    expect(catalog('de')['%d file']).toMatchObject({ '=11': 'a', '=191': 'a', other: 'b' });
    expect(notices).toEqual([expect.stringContaining('For 201 and beyond')]);
  });

  it.each(['process.exit(1)', 'n/0', '(n', 'n ? 1', `${'('.repeat(5000)}n`])(
    'refuses %#, and takes the rest',
    async (code) => {
      const text = `${header({ formula: `nplurals=2; plural=${code};` })}${plural('a', 'b')}msgid "x"\nmsgstr "y"\n`;
      const { catalog, refusals } = await moveIn({ 'de.po': text });
      expect(refusals).toEqual([expect.stringMatching(/^8 %d file: .*Plural-Forms/)]);
      expect(catalog('de')).toEqual({ x: 'y' });
    },
  );
});

describe('a broken entry is refused by its line, and the rest go in', () => {
  it.each([
    ['msgid "a"\nmsgstr "say "b""', /^8 : .*\\"/],
    ['msgid "a"\nmsgstr "b', /^8 : .*quotes/],
    ['msgid "a"\nmsgstr „b“', /^8 : .*straight/],
    ['msgid "a"', /^7 : .*needs msgid, msgstr/],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] "c"', /^9 : .*msgstr\[0\]/],
    ['msgid "a"\nmsgstr "b"\nstray', /^9 : /],
  ])('%j', async (entry, reason) => {
    const { catalog, refusals } = await moveIn({ 'de.po': `${header()}${entry}\n\nmsgid "x"\nmsgstr "y"\n` });
    expect(refusals).toEqual([expect.stringMatching(reason)]);
    expect(catalog('de')).toEqual({ x: 'y' });
  });
});

const ENCODED = [
  ['ru', 'KOI8-R', 'Файл'],
  ['de', 'ISO-8859-15', '5 € für'],
  ['ja', 'SHIFT_JIS', '表示ソ'],
  ['zh-TW', 'BIG5', '許功蓋'],
];
const encoded = (charset, text) => iconv.encode(`${header({ charset })}msgid "a"\nmsgstr "${text}"\n`, charset);

it.each(ENCODED)('reads %s in %s', async (locale, charset, text) => {
  expect((await moveIn({ [`${locale}.po`]: encoded(charset, text) })).catalog(locale)).toEqual({ a: text });
});

it('reads a file that was saved as UTF-8 under its old header', async () => {
  const { catalog } = await moveIn({ 'de.po': `${header({ charset: 'ISO-8859-1' })}msgid "a"\r\nmsgstr "für"\r\n` });
  expect(catalog('de')).toEqual({ a: 'für' });
});

describe.skipIf(lacksProgram('msgfmt'))('MO', () => {
  const compile = (input, ...flags) => execFileSync('msgfmt', [...flags, '-o', '-', '-'], { input });
  const PO = `${header()}${plural('%d Datei', '%d Dateien')}msgctxt "x"\nmsgid "100% <new>"\nmsgstr "100% <neu>"\n
#, c-format\nmsgid "%<PRIuMAX> byte of %s"\nmsgid_plural "%<PRIuMAX> bytes of %s"\nmsgstr[0] "%<PRIuMAX> Byte für %s"\nmsgstr[1] "%I<PRIuMAX> Bytes für %s"\n`;

  it.each(['little', 'big'])('says what its PO says, %s-endian', async (order) => {
    const [fromMo, fromPo] = [
      await moveIn({ 'de.mo': compile(PO, `--endianness=${order}`) }),
      await moveIn({ 'de.po': PO }),
    ];
    expect(fromMo.catalog('de')['%<PRIuMAX> byte of %s'].other).toBe('%u Bytes für %s');
    expect([fromMo.catalog('en'), fromMo.catalog('de')]).toEqual([fromPo.catalog('en'), fromPo.catalog('de')]);
  });

  it.each(ENCODED)('reads %s in %s', async (locale, charset, text) => {
    expect((await moveIn({ [`${locale}.mo`]: compile(encoded(charset, text)) })).catalog(locale)).toEqual({ a: text });
  });

  it('refuses one that is cut short', async () => {
    const { refusals, languages } = await moveIn({ 'de.mo': compile(PO).subarray(0, 200) });
    expect(refusals).toEqual([expect.stringContaining('cut short')]);
    expect(languages).toEqual([]);
  });
});

it('says a remark once where msgid and msgstr both earn it', async () => {
  const { notices } = await moveIn({ 'de.po': `${header()}#, python-brace-format\nmsgid "{x!r}"\nmsgstr "{x!r}!"\n` });
  expect(notices).toEqual([expect.stringContaining('!r')]);
});

describe('ICU messages in a PO file', () => {
  const BOOKS = '{n, plural, one {# book} other {# books}}';
  const entry = (id, text, before = '') => `${before}msgid "${id}"\nmsgstr "${text}"\n\n`;

  it('are converted as ICU', async () => {
    const title = '#. js-lingui-explicit-id\n#. Top of the page\n';
    const { catalog, refusals } = await moveIn({
      'en/messages.po': header() + entry(BOOKS, '') + entry('page.title', 'Hi <0>{name}</0>', title),
      'de/messages.po':
        header() +
        entry(BOOKS, '{n, plural, one {# Buch} other {# Bücher}}') +
        entry('page.title', 'Hallo {name', title) +
        entry('Open', 'Auf', '#, fuzzy\nmsgctxt "menu"\n'),
    });
    expect(catalog('en')).toEqual({
      [BOOKS]: { '<n>': { one: '<n> book', other: '<n> books' } },
      'page.title': 'Hi <0><name></0>',
      '@page.title': { note: 'Top of the page' },
      'menu::Open': 'Open',
    });
    expect(catalog('de')).toEqual({
      [BOOKS]: { '<n>': { one: '<n> Buch', other: '<n> Bücher' } },
      'menu::Open': '',
      '@menu::Open': { note: 'Fuzzy: Auf' },
    });
    expect(refusals).toEqual([expect.stringMatching(/page\.title: It is not valid ICU/)]);
  });

  it("are text beside gettext's own plurals", async () => {
    const { catalog } = await moveIn({ 'de.po': header() + plural('%d a', '%d b') + entry(BOOKS, '') });
    expect(catalog('en')[BOOKS]).toBe(BOOKS);
  });
});

it('asks for the count where a plural has several values and none is typed as a number', async () => {
  const entry = (id) => `#, python-format\nmsgid "${id}"\nmsgid_plural "${id}!"\nmsgstr[0] ""\n\n`;
  const { notices } = await moveIn({
    'a.pot': ['%(sel)s of %(all)s', '%(n)s', '%(n)d in %(dir)s'].map(entry).join(''),
  });
  expect(notices).toEqual([expect.stringMatching(/%\(sel\)s of %\(all\)s: .*`count`/)]);
});

it.each([
  ['pl', 'n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : n>=0 ? 2 : 3', 'd', 'abcd'],
  ['cs', 'n==1 ? 0 : n>=2 && n<=4 ? 1 : n%1!=0 ? 2 : 3', 'd', 'abcd'],
  ['pl', 'n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2', '', 'abcc'],
])('a text that no whole number takes is for fractions: %s, %s', async (locale, rule, last, want) => {
  const { catalog } = await moveIn({
    [`${locale}.po`]: header({ formula: `nplurals=4; plural=${rule};` }) + plural('a', 'b', 'c', last),
  });
  const [one, few, many, other] = want;
  expect(catalog(locale)['%d file']).toEqual({ one, few, many, other });
});
