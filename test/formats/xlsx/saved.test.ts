import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { createExchange } from '../exchange/support.js';

const EN = { open: 'Open', sum: '=SUM(A1)', answer: '42', yes: 'True', day: '1/2', 404: 'Not found' };
const start = (de = {}) => createExchange({ 'locales/en.json': EN, 'locales/de.json': de });

const rewrite = (bytes, change) =>
  zipSync(
    Object.fromEntries(
      Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strToU8(change(strFromU8(part), name))]),
    ),
  );

async function receive(project, bytes) {
  project.write('back.xlsx', bytes);
  return project.receive('back.xlsx');
}

it('writes text cells only', async () => {
  const project = start({ sum: '=SUMME(A1)' });
  await project.send({ to: 'xlsx' });
  expect(strFromU8(unzipSync(project.bytes('out/de.xlsx'))['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
  expect((await readSheet(project.path('out/de.xlsx')))[3].slice(0, 3)).toEqual(['sum', '=SUM(A1)', '=SUMME(A1)']);
});

it('takes back a CSV that was saved as XLSX, and the reverse', async () => {
  const de = { open: 'constructor', sum: '=SUMME(A1)', answer: "'=a", day: '1/2' };
  const project = start(de);
  await project.send({ to: 'csv' });
  await project.send({ to: 'xlsx' });
  const guarded = parse(project.read('out/de.csv').replace('constructor', 'Öffnen'), { bom: true });
  project.write('back.csv', stringify(await readSheet(project.path('out/de.xlsx'))));
  project.write('locales/de.json', {});
  await project.receive('back.csv');
  expect(project.json('locales/de.json')).toEqual(de);
  await receive(project, await writeExcelFile(guarded).toBuffer());
  expect(project.json('locales/de.json')).toEqual({ ...de, open: 'Öffnen' });
});

it('lists a message that no cell can hold, and writes the rest', async () => {
  const project = createExchange({ 'locales/en.json': { long: 'x'.repeat(40_000), open: 'Open' } });
  expect((await project.send({ to: 'xlsx', locales: ['de'] })).refusals).toMatchObject([{ key: 'long' }]);
  expect(await readSheet(project.path('out/de.xlsx'))).toHaveLength(2);
});

it('reads retyped cells under a title, on a later sheet', async () => {
  const project = start({ yes: 'true' });
  await project.send({ to: 'xlsx' });
  const typed = { open: 'Öffnen', answer: 42, yes: true, day: { value: new Date(0), format: 'd/m/yy' }, 404: 'Fehlt' };
  const [header, ...rows] = await readSheet(project.path('out/de.xlsx'), { trim: false });
  const data = [
    ['German'],
    [],
    header,
    ...rows.map(([key, source, , ...rest]) => [+key || key, source, typed[key], ...rest]),
  ];
  const sheets = [
    { sheet: 'Read me', data: [['Thanks!']] },
    { sheet: 'Texts', data },
  ];
  const { refusals, notices } = await receive(project, await writeExcelFile(sheets).toBuffer());
  expect(refusals).toEqual([expect.stringMatching(/day: Row 9: .*made a date/)]);
  expect(notices).toEqual([expect.stringContaining('"Read me" was not read'), expect.stringContaining('"TRUE"')]);
  expect(project.json('locales/de.json')).toEqual({ open: 'Öffnen', answer: '42', yes: 'true', 404: 'Fehlt' });
});

it('reads an emoji that is written as a number, and refuses an error value', async () => {
  const project = start({ open: 'Öffnen', sum: 'Summe' });
  await project.send({ to: 'xlsx' });
  const change = (xml) =>
    xml.replace('Öffnen', 'Auf &#128512;').replace(/<c r="C4".*?<\/c>/, '<c r="C4" t="e"><v>#NAME?</v></c>');
  const { refusals } = await receive(project, rewrite(project.bytes('out/de.xlsx'), change));
  expect(refusals).toEqual([expect.stringMatching(/sum: Row 4: .*#NAME/)]);
  expect(project.json('locales/de.json')).toEqual({ open: 'Auf 😀', sum: 'Summe' });
});

/** An archive whose directory gives another size for one entry. */
function declaring(bytes, name, size) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(size, copy.lastIndexOf(name) - 22);
  return copy;
}

describe('a workbook is refused', () => {
  const inSheet = (change) => (bytes) =>
    rewrite(bytes, (xml, name) => (name.endsWith('sheet1.xml') ? change(xml) : xml));
  it.each([
    [
      'past 64 MB unpacked',
      (bytes) => zipSync({ ...unzipSync(bytes), 'xl/a.xml': new Uint8Array(2 ** 26) }, { level: 1 }),
      /64 MB/,
    ],
    ['that understates a size', (bytes) => declaring(bytes, 'xl/worksheets/sheet1.xml', 1500), /damaged/],
    [
      'with a cell in the far corner',
      inSheet((xml) => xml.replace('</sheetData>', '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>$&')),
      /20 million/,
    ],
    ['with entities', inSheet((xml) => `<!DOCTYPE x [<!ENTITY a "b">]>${xml}`), /DOCTYPE/],
    ['that is cut short', (bytes) => bytes.subarray(0, 900), /damaged/],
    ['that is text', () => 'key,translation\n', /not an XLSX/],
    ['in the old format', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old XLS/],
  ])('%s', async (_, damage, reason) => {
    const project = start();
    await project.send({ to: 'xlsx' });
    expect((await receive(project, damage(project.bytes('out/de.xlsx')))).refusals).toEqual([
      expect.stringMatching(reason),
    ]);
  });
});
