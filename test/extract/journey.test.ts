import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../support/needs.js';
import { CLI } from '../support/project.js';
import { compile, createApp, TSCONFIG } from './support.js';

test('an untranslated app goes through wrap, extract, types, a translation and check, and speaks German', () => {
  const app = createApp({
    'tsconfig.json': {
      ...TSCONFIG,
      compilerOptions: { ...TSCONFIG.compilerOptions, types: ['node'], skipLibCheck: true },
    },
    'src/main.ts': `function report(name: string, n: number, year: number): void {
  console.log('Hello ' + name + '!');
  console.log('Outputting ' + n + ' numbers');
  console.log(\`\${n} \${n === 1 ? 'file' : 'files'} since \${year}\`);
}
report('Ana', 1, 2024);
report('Bo', 42000000, 2026);
`,
    'locales/de.json': {},
  });
  app.install('@types');
  for (const command of [['wrap', '--write'], ['extract'], ['types']]) expect(app.sayf(command).status).toBe(0);
  expect(app.json('locales/de.json')).toEqual({
    '<count> files since <year:plain>': { one: '', other: '' },
    'Hello <name>!': '',
    'Outputting <n> numbers': '',
  });
  expect(app.sayf(['check', '--strict']).status).toBe(1);

  app.write('locales/de.json', {
    '<count> files since <year:plain>': {
      one: 'Eine Datei seit <year:plain>',
      other: '<count> Dateien seit <year:plain>',
    },
    'Hello <name>!': 'Hallo <name>!',
    'Outputting <n> numbers': 'Gebe <n> Zahlen aus',
  });
  expect(app.sayf(['check', '--strict']).status).toBe(0);
  expect(compile(app)).toBe('');
  const { stdout, stderr } = spawnSync(process.execPath, ['dist/main.js'], {
    cwd: app.dir,
    encoding: 'utf8',
    env: { LANG: 'de_DE.UTF-8' },
  });
  expect(stdout + stderr).toBe(`Hallo Ana!
Gebe 1 Zahlen aus
Eine Datei seit 2024
Hallo Bo!
Gebe 42.000.000 Zahlen aus
42.000.000 Dateien seit 2026
`);
});

test.each([
  ['extract', '--check', '--prune', '--force'],
  ['check', '--strict', '--no-record'],
])("the project's own locales/ pass sayf %s %s", (...command) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...command], { cwd: ROOT, encoding: 'utf8' });
  expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: '' });
});
