// `sayf extract` beside i18next-parser and @formatjs/cli on 2,000 files, and how its time grows. Each is timed as a command.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median, printTable, verdict } from './lib/report.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const RUNS = 5;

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

function writeProject({ tool, fileCount, keysPerFile }) {
  const dir = mkdtempSync(join(tmpdir(), 'sayf-bench-'));
  const files = { 'package.json': '{}', ...tool.files };
  for (let number = 0; number < fileCount; number++) {
    files[`src/area${Math.floor(number / 50)}/Screen${number}.tsx`] = component(number, keysPerFile, tool);
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  return dir;
}

/** The seconds of a run that starts without a catalog, or of the one after it. It throws unless every key was found. */
function timeRun({ tool, fileCount, keysPerFile, isSecond }, dir) {
  const run = () => execFileSync(process.execPath, tool.command, { cwd: dir, stdio: 'pipe', maxBuffer: 2 ** 28 });
  rmSync(join(dir, 'locales'), { recursive: true, force: true });
  if (isSecond) run();
  const start = performance.now();
  run();
  const seconds = (performance.now() - start) / 1000;
  const found = Object.keys(JSON.parse(readFileSync(join(dir, 'locales/en.json'), 'utf8'))).length;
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

const [ours, parser, formatjs, second, moreFiles, moreKeys] = timeAll([
  ...Object.values(TOOLS).map((tool) => ({ tool, fileCount: 2000, keysPerFile: 5 })),
  { tool: TOOLS.sayf, fileCount: 2000, keysPerFile: 5, isSecond: true },
  { tool: TOOLS.sayf, fileCount: 20_000, keysPerFile: 5 },
  { tool: TOOLS.sayf, fileCount: 2000, keysPerFile: 50 },
]);
const ratio = (seconds) => `${(seconds / ours).toFixed(1)} ×`;
printTable([
  ['2,000 files, 10,000 keys', 'Seconds', 'Against sayf', 'Target'],
  ['sayf extract', ours.toFixed(2), '', ''],
  ['sayf extract, a second run', second.toFixed(2), ratio(second), ''],
  ['i18next-parser', parser.toFixed(2), ratio(parser), `at least 4 ×: ${verdict(parser >= 4 * ours)}`],
  ['@formatjs/cli', formatjs.toFixed(2), ratio(formatjs), `aim, above 1 ×: ${formatjs > ours ? 'met' : 'missed'}`],
]);

const grown = (label, seconds) => [
  label,
  seconds.toFixed(2),
  ratio(seconds),
  `under 13 ×: ${verdict(seconds < 13 * ours)}`,
];
printTable([['Ten times the', 'Seconds', 'Growth', 'Target'], grown('files', moreFiles), grown('keys', moreKeys)]);
