// `sayf extract` beside i18next-parser and @formatjs/cli on 2,000 files, and how its time grows. Each is timed as a command.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median, printTable, verdict } from './lib/report.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const RUNS = 7;

/** Each tool reads the same components, with the calls in its own idiom. */
const TOOLS = {
  sayf: {
    hook: 'const t = useT();',
    call: (text) => `t('${text} <name>', { name })`,
    command: [here('../dist/cli/main.js'), 'extract', 'src/**/*.tsx'],
  },
  'i18next-parser': {
    hook: 'const { t } = useTranslation();',
    call: (text) => `t('${text} {{name}}', { name })`,
    files: { 'i18next-parser.config.mjs': "export default { locales: ['en'], output: 'locales/$LOCALE.json' };" },
    command: [here('node_modules/i18next-parser/bin/cli.js'), 'src/**/*.tsx', '--silent'],
  },
  '@formatjs/cli': {
    hook: 'const intl = useIntl();',
    call: (text) => `intl.formatMessage({ defaultMessage: '${text} {name}' }, { name })`,
    command: [
      here('node_modules/@formatjs/cli/bin/formatjs'),
      'extract',
      'src/**/*.tsx',
      '--out-file',
      'locales/en.json',
    ],
  },
};

function component(number, keys, { hook, call }) {
  const sections = Array.from(
    { length: keys },
    (_, index) => `
      <section className="panel panel-${index}" onClick={() => setOpen(open === ${index} ? undefined : ${index})}>
        <h2>{${call(`Text ${index} of screen ${number} for`)}}</h2>
        {open === ${index} && <ul>{shown.map((row) => <li key={row.id}>{row.total.toFixed(2)}</li>)}</ul>}
      </section>`,
  );
  return `import { useEffect, useMemo, useState } from 'react';

interface Props {
  name: string;
  rows: { id: number; total: number }[];
}

export function Screen${number}({ name, rows }: Props) {
  ${hook}
  const [open, setOpen] = useState<number | undefined>();
  const shown = useMemo(() => rows.filter((row) => row.total > 0).sort((a, b) => a.total - b.total), [rows]);
  useEffect(() => {
    const close = (event: KeyboardEvent) => event.key === 'Escape' && setOpen(undefined);
    window.addEventListener('keydown', close);
    return () => window.removeEventListener('keydown', close);
  }, []);
  return (
    <main>${sections.join('')}
    </main>
  );
}
`;
}

/** Little but calls, with dotted ids and i18next's hook. */
const smallComponent = (number, keys) => `import { useTranslation } from 'react-i18next';

export function Screen${number}({ name }: { name: string }) {
  const { t } = useTranslation();
  return (
    <main>${Array.from({ length: keys }, (_, index) => `\n      <p>{t('screen${number}.text${index}', { name })}</p>`).join('')}
    </main>
  );
}
`;

function writeProject({ tool, fileCount, keysPerFile, write = component }) {
  const dir = mkdtempSync(join(tmpdir(), 'sayf-bench-'));
  const files = { 'package.json': '{}', ...tool.files };
  for (let number = 0; number < fileCount; number++) {
    files[`src/area${Math.floor(number / 50)}/Screen${number}.tsx`] = write(number, keysPerFile, tool);
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  return dir;
}

const countMessages = (entry) =>
  typeof entry === 'string' ? 1 : Object.values(entry).reduce((sum, inner) => sum + countMessages(inner), 0);

/** The seconds of a run that starts without a catalog, or of the one after it. It throws unless every key was found. */
function timeRun({ tool, fileCount, keysPerFile, isSecond }, dir) {
  // With no environment, since settings such as NODE_EXTRA_CA_CERTS slow the start of every Node program.
  const options = { cwd: dir, env: {}, stdio: 'pipe', maxBuffer: 2 ** 28 };
  const run = () => execFileSync(process.execPath, tool.command, options);
  rmSync(join(dir, 'locales'), { recursive: true, force: true });
  if (isSecond) run();
  const start = performance.now();
  run();
  const seconds = (performance.now() - start) / 1000;
  const found = countMessages(JSON.parse(readFileSync(join(dir, 'locales/en.json'), 'utf8')));
  if (found !== fileCount * keysPerFile) throw new Error(`${tool.command[0]} found ${found} keys`);
  return seconds;
}

/** The median of each job. They take turns, so that other work on the machine slows them alike. */
function timeAll(jobs) {
  const dirs = jobs.map(writeProject);
  try {
    const rounds = Array.from({ length: RUNS }, () => jobs.map((job, index) => timeRun(job, dirs[index])));
    return jobs.map((_, index) => median(rounds.map((round) => round[index])));
  } finally {
    for (const dir of dirs) rmSync(dir, { recursive: true, force: true });
  }
}

const [ours, parser, formatjs, second, moreFiles, moreKeys, oursSmall, parserSmall] = timeAll([
  ...Object.values(TOOLS).map((tool) => ({ tool, fileCount: 2000, keysPerFile: 5 })),
  { tool: TOOLS.sayf, fileCount: 2000, keysPerFile: 5, isSecond: true },
  { tool: TOOLS.sayf, fileCount: 20_000, keysPerFile: 5 },
  { tool: TOOLS.sayf, fileCount: 2000, keysPerFile: 50 },
  ...[TOOLS.sayf, TOOLS['i18next-parser']].map((tool) => ({
    tool,
    fileCount: 2000,
    keysPerFile: 5,
    write: smallComponent,
  })),
]);
const ratio = (seconds) => `${(seconds / ours).toFixed(1)} ×`;
printTable([
  ['2,000 files, 10,000 keys', 'Seconds', 'Against sayf', 'Target'],
  ['sayf extract', ours.toFixed(2), '', ''],
  ['sayf extract, a second run', second.toFixed(2), ratio(second), ''],
  ['i18next-parser', parser.toFixed(2), ratio(parser), `at least 4 ×: ${verdict(parser >= 4 * ours)}`],
  ['@formatjs/cli', formatjs.toFixed(2), ratio(formatjs), `aim, above 1 ×: ${formatjs > ours ? 'met' : 'missed'}`],
]);
printTable([
  ['The same in small files, with dotted ids', 'Seconds', 'Against sayf'],
  ['sayf extract', oursSmall.toFixed(2), ''],
  ['i18next-parser', parserSmall.toFixed(2), `${(parserSmall / oursSmall).toFixed(1)} ×`],
]);

const grown = (label, seconds) => [
  label,
  seconds.toFixed(2),
  ratio(seconds),
  `under 13 ×: ${verdict(seconds < 13 * ours)}`,
];
printTable([['Ten times the', 'Seconds', 'Growth', 'Target'], grown('files', moreFiles), grown('keys', moreKeys)]);
