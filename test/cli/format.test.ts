import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from '../support/needs.js';
import { createProject } from '../support/project.js';

const project = createProject({
  'locales/en.json': { hi: 'Hi <name>', pair: '%2$s %1$s', day: '<d:%d %H>', f: { one: '%d file', other: '%d files' } },
  'locales/de.json': { hi: 'Hallo <nom>', f: { one: '%d Datei', other: '%d Dateien' } },
  'locales/fr.json': '{\n  "hi": "Salut"\n  "f": ""\n}',
});

test.each([
  [['f', 'count=1200', '--locale', 'de_AT'], '1\u00a0200 Dateien'],
  [['hi', 'name=007'], 'Hi 007'],
  [['hi', 'name=a=b'], 'Hi a=b'],
  [['hi', 'name=12345'], 'Hi 12,345'],
  [['hi', '--values', '{"name":["a","b"]}'], 'Hi a and b'],
  [['pair', '--values', '["a","b"]'], 'b a'],
  [['f', '--values', '[1]', '--locale', 'sw,de'], '1 Datei'],
  [['day', 'd=0', '--time-zone', 'Asia/Tokyo'], '01 09'],
])('sayf format %j', (args, want) => {
  expect(project.sayf(['format', ...args])).toMatchObject({ status: 0, stdout: `${want}\n`, stderr: '' });
});

test.each([
  [['hi', 'name=Ana', '--locale', 'de'], 1, 'Hi Ana\n', 'missing-value: de: "hi": <nom>'],
  [['gone'], 1, 'gone\n', 'missing-message'],
  [['hi', '--locale', 'fr'], 1, '', 'fr.json:'],
  [['hi', '--dir', 'nowhere'], 1, '', 'does not exist'],
  [[], 2, '', 'key'],
  [['hi', 'Ana'], 2, '', 'name=value'],
  [['hi', '--values', '{'], 2, '', '--values'],
  [['hi', '--values', '5'], 2, '', 'object or array'],
  [['hi', '--locale', '?'], 2, '', 'language tag'],
  [['hi', '--time-zone', 'Mars'], 2, '', 'time zone'],
])('sayf format %j exits with %d', (args, status, stdout, stderr) => {
  const result = project.sayf(['format', ...args]);
  expect(result).toMatchObject({ status, stdout, stderr: expect.stringContaining(stderr) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("sayf format loads no other command's dependencies", () => {
  project.write(
    'hooks.mjs',
    "import { writeSync } from 'node:fs'; export const load = (url, context, next) => (writeSync(2, url + '\\n'), next(url, context));",
  );
  project.write(
    'watch.mjs',
    `import { createRequire, register } from 'node:module';
    register('./hooks.mjs', import.meta.url);
    process.on('exit', () => console.error(Object.keys(createRequire(import.meta.url).cache).join('\\n')));`,
  );
  const env = { NODE_OPTIONS: `--import ${pathToFileURL(project.path('watch.mjs'))}` };
  const { stderr } = project.sayf(['format', 'hi', 'name=Ana'], { env });
  expect(new Set(stderr.match(/(?<=node_modules\/)[^/]+/g))).toEqual(new Set(['commander']));
  expect(stderr).not.toMatch(/dist\/(check|extract|formats|editor)\//);
});

test('the tour speaks five languages', () => {
  const tour = execFileSync(process.execPath, [join(ROOT, 'dist/cli/tour.js')], { encoding: 'utf8' });
  for (const text of ['1,200 messages', 'Hallo Ana, du hast 1.200 Nachrichten', '21 файл', 'ملفان', '1,200件']) {
    expect(tour).toContain(text);
  }
});
