import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { createExchange, readCsv, typeInto } from '../exchange/support.js';

const EN = { open: 'Open', lines: 'One,\n"two"; three', done: 'Done ✓', '007': 'Agent', size: 'Size' };
const DE = { open: 'Öffnen', lines: 'Eins,\n"zwei"; drei', done: 'Fertig ✓', '007': 'Agent' };

async function returned(save, { locale = 'de', own = DE, typed = { size: 'Größe' }, name = 'back.csv' } = {}) {
  const project = createExchange({ 'locales/en.json': EN, [`locales/${locale}.json`]: own });
  await project.send({ to: 'csv' });
  const rows = readCsv(typeInto(typed)(project.read(`out/${locale}.csv`)));
  project.write(name, save([Object.keys(rows[0]), ...rows.map(Object.values)]));
  return { ...(await project.receive(name)), catalog: project.json(`locales/${locale}.json`) };
}

const SAVES = {
  semicolons: (cells) => stringify(cells, { delimiter: ';' }),
  'a space after each comma': (cells) => stringify(cells, { delimiter: ', ', quoted_match: /,/ }),
  'a sep= line': (cells) => `sep=;\r\n${stringify(cells, { delimiter: ';' })}`,
  'tabs in UTF-16': (cells) => iconv.encode(stringify(cells, { delimiter: '\t' }), 'utf-16le', { addBOM: true }),
  'UTF-16 without a mark': (cells) => iconv.encode(stringify(cells), 'utf-16be'),
  'CRLF inside cells too': (cells) => stringify(cells).replaceAll('\n', '\r\n'),
  'old Mac line ends': (cells) => stringify(cells).replaceAll('\n', '\r'),
  'Windows-1252, which lacks ✓': (cells) => iconv.encode(stringify(cells), 'windows-1252'),
  'Mac Roman': (cells) => iconv.encode(stringify(cells), 'macintosh'),
  'a title and empty rows': (cells) =>
    stringify([['Texts; German, final'], [], ...cells.flatMap((row) => [row, ['', '']])]),
  'columns moved and added': (cells) => stringify(cells.map((row, index) => [index || 'no', ...row.toReversed(), 'x'])),
  'rows sorted': ([header, ...rows]) => stringify([header, ...rows.toReversed()]),
  'headers in another case': ([header, ...rows]) =>
    stringify([header.map((title) => ` ${title.toUpperCase()} `), ...rows]),
  'only two columns': (cells) => stringify(cells.map((row, index) => [row[0], index ? row[2] : 'Translation (de)'])),
  'a key retyped as a number': (cells) => stringify(cells).replace("'007", '7'),
};

describe('a sheet as it was saved', () => {
  it.each(Object.keys(SAVES))('%s', async (name) => {
    const { refusals, catalog } = await returned(SAVES[name]);
    expect(refusals).toEqual([]);
    expect(catalog).toEqual({ ...DE, size: 'Größe' });
  });

  it.each([
    ['ru', 'windows-1251', 'Размер'],
    ['ja', 'shift_jis', '大きさ'],
    ['pl', 'windows-1250', 'Wielkość'],
  ])('%s in %s', async (locale, encoding, size) => {
    const { notices, catalog } = await returned((cells) => iconv.encode(stringify(cells), encoding), {
      locale,
      own: {},
      typed: { size },
    });
    expect(notices).toEqual([expect.stringContaining(encoding)]);
    expect(catalog).toEqual({ size });
  });

  it('has a column for each language', async () => {
    const project = createExchange({ 'locales/en.json': EN, 'all.csv': 'Key,en,de,fr\nopen,Open,Öffnen,Ouvrir\n' });
    await project.receive('all.csv');
    expect([project.json('locales/de.json'), project.json('locales/fr.json')]).toEqual([
      { open: 'Öffnen' },
      { open: 'Ouvrir' },
    ]);
  });
});

describe('what cannot be trusted', () => {
  it.each([
    [
      'letters that the code page lacked',
      (cells) => stringify(cells).replace('Größe', '??????'),
      /Row 6: .*question marks/,
    ],
    ['one letter that it lacked', (cells) => stringify(cells).replace('Größe', 'Grö?e'), /question marks/],
    ['an error value', (cells) => stringify(cells).replace('Größe', '#NAME?'), /Row 6: .*formula/],
    ['an unquoted comma', (cells) => stringify(cells).replace('Größe', 'Größe, Maß'), /Row 6: .*double quotes/],
    ['an unclosed quote', (cells) => stringify(cells).replace('Größe', '"Größe'), /Row 6: .*never closed/],
    ['no header', (cells) => stringify(cells.slice(1)), /"key" and "translation"/],
    ['an empty file', () => '', /"key" and "translation"/],
  ])('%s', async (_, save, reason) => {
    const { refusals, catalog } = await returned(save);
    expect(refusals).toEqual([expect.stringMatching(reason)]);
    expect(catalog).toEqual(DE);
  });

  it('keeps a text that came back as the number that a spreadsheet makes of it', async () => {
    const own = { open: '1.10', done: '50%', lines: '3 janv.' };
    const { notices, catalog } = await returned(stringify, {
      own,
      typed: { open: '1.1', done: '0.5', lines: '03/01/26', size: '42' },
    });
    expect(notices).toHaveLength(3);
    expect(catalog).toEqual({ ...own, size: '42' });
  });
});

it('writes no cell that a spreadsheet would run', async () => {
  const texts = ['=1+1', '+1', '-a', '@b', '\t=c', ' =d'];
  const en = Object.fromEntries(
    texts.flatMap((text) => [
      [`${text}!`, text],
      [`@${text}!`, { note: text }],
    ]),
  );
  const project = createExchange({ 'locales/en.json': en, 'locales/de.json': en });
  await project.send({ to: 'csv' });
  const cells = readCsv(project.read('out/de.csv')).flatMap(Object.values);
  expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  expect(cells.filter((cell) => cell[0] === "'")).toHaveLength(texts.length * 4);
});

it('does not let --force replace a character that the code page lacked', async () => {
  const project = createExchange({ 'locales/en.json': EN, 'locales/de.json': DE });
  await project.send({ to: 'csv' });
  project.edit('out/de.csv', (text) => iconv.encode(text.slice(1), 'windows-1252'));
  expect((await project.receive('out', { force: true })).notices).toContainEqual(expect.stringContaining('"Fertig ?"'));
  expect(project.json('locales/de.json')).toEqual(DE);
});
