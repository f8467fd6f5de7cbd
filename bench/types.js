// How much the declarations of `sayf types` slow the compiler down: 25,000 keys and 2,000 calls against an empty project.
// Usage: node bench/types.js [path of another tsc]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { printTable, verdict } from './lib/report.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const TSC = resolve(
  process.argv.slice(2).find((each) => !each.startsWith('--')) ?? join(ROOT, 'node_modules/typescript/bin/tsc'),
);
const [KEYS, GROUPS, FILES, CALLS_PER_FILE] = [25_000, 250, 100, 20];
const RUNS = 5;
const TARGET = 10;

/** Each kind of message, with the values that a call gives it. */
const KINDS = [
  [(number) => `Plain text ${number}`, ''],
  [(number) => `Hello <name>, this is text ${number}`, "{ name: 'Ana' }"],
  [(number) => `Another plain text ${number}`, ''],
  [(number) => `Sent %d of ${number} on <when:date>`, '{ count: 3, when: new Date() }'],
  [(number) => ({ one: `<count> file of ${number}`, other: `<count> files of ${number}` }), '{ count: 2 }'],
];
const kindOf = (number) => KINDS[Math.floor(number / GROUPS) % KINDS.length];

function catalog() {
  const groups = {};
  for (let number = 0; number < KEYS; number++) {
    groups[`group${number % GROUPS}`] ??= {};
    groups[`group${number % GROUPS}`][`key${number}`] = kindOf(number)[0](number);
  }
  return JSON.stringify(groups);
}

/** Each way to use a key: the lines at the top of a file, and one use. */
const STYLES = {
  calls: {
    head: () => "import { createI18n } from 'sayf';\nconst t = createI18n().translator('de');",
    use: (group, key, values) => `t('${group}.${key}'${values && `, ${values}`});`,
  },
  prefixes: {
    head: (group) =>
      `import { createI18n } from 'sayf';\nconst t = createI18n().translator('de', { prefix: '${group}' });`,
    use: (_group, key, values) => `t('${key}'${values && `, ${values}`});`,
  },
  elements: {
    head: () => "import { T } from 'sayf/react';",
    use: (group, key, values) => `<T id="${group}.${key}" ${values && `values={${values}} `}/>;`,
  },
};

function sourceFile(group, { head, use }) {
  const calls = Array.from({ length: CALLS_PER_FILE }, (_, index) => {
    const number = group + GROUPS * index;
    return use(`group${group}`, `key${number}`, kindOf(number)[1]);
  });
  return `${head(`group${group}`)}\n${calls.join('\n')}\n`;
}

const sources = (style) =>
  Object.fromEntries(Array.from({ length: FILES }, (_, group) => [`src/file${group}.tsx`, sourceFile(group, style)]));

/** The shortest of several runs of tsc, in seconds. It throws if the project does not compile. */
function timeCompiler(files) {
  const dir = mkdtempSync(join(tmpdir(), 'sayf-bench-'));
  const compilerOptions = { strict: true, module: 'nodenext', jsx: 'react-jsx', noEmit: true, types: [] };
  const all = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...files,
  };
  try {
    for (const [name, text] of Object.entries(all)) {
      mkdirSync(dirname(join(dir, name)), { recursive: true });
      writeFileSync(join(dir, name), text);
    }
    mkdirSync(join(dir, 'node_modules'));
    symlinkSync(ROOT, join(dir, 'node_modules/sayf'), 'junction');
    symlinkSync(join(ROOT, 'node_modules/@types'), join(dir, 'node_modules/@types'), 'junction');
    if (files['locales/en.json'])
      execFileSync(process.execPath, [join(ROOT, 'dist/cli/main.js'), 'types'], { cwd: dir });
    const times = Array.from({ length: RUNS }, () => {
      const start = performance.now();
      execFileSync(process.execPath, [TSC], { cwd: dir, stdio: 'inherit' });
      return (performance.now() - start) / 1000;
    });
    return Math.min(...times);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

const version = execFileSync(process.execPath, [TSC, '--version']).toString().trim();
const empty = timeCompiler({ 'src/empty.ts': 'export {};\n' });
function row(label, style) {
  const seconds = timeCompiler({ 'locales/en.json': catalog(), ...sources(style) });
  return [
    label,
    seconds.toFixed(2),
    `${(seconds / empty).toFixed(1)} ×`,
    `under ${TARGET} ×: ${verdict(seconds < TARGET * empty)}`,
  ];
}
printTable([
  [`tsc, ${version}`, 'Seconds', 'Against empty', 'Target'],
  ['an empty project', empty.toFixed(2), '', ''],
  row('25,000 keys, 2,000 calls', STYLES.calls),
  row('the same, through 100 prefixes', STYLES.prefixes),
  row('the same, as <T>', STYLES.elements),
]);
