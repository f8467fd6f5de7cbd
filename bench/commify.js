// Peak memory and speed of `sayf commify` on generated streams. Run: node bench/commify.js [megabytes]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const MEGABYTES = Number(process.argv[2] ?? 1000);
const TARGET_MEGABYTES = 150;
// Loaded into the command, which is the only one to know its own peak on every system.
const REPORT_PEAK = 'process.on("exit", () => process.stderr.write(String(process.resourceUsage().maxRSS)))';

const size = (row) => (row * 2_654_435_761) % 10 ** (1 + (row % 9));
const listing = (row) => `-rw-r--r-- 1 ana staff ${`${size(row)}`.padStart(9)} Dec 21 15:16 report-${row}.pdf`;
const SHAPES = {
  'ls -l': (row) => `${listing(row)}\n`,
  du: (row) => `${size(row)}\t./photos/album-${row}\n`,
  'no newline': (row) => `${listing(row)} `,
  'one run of digits': (row) => `${row + 1}`,
};

function* generate(shape) {
  let text = '';
  for (let row = 0; text.length < 1e6; row++) text += shape(row);
  const block = Buffer.from(text);
  for (let count = 0; count < MEGABYTES; count++) yield block;
}

async function measure(shape, flags) {
  const args = ['--import', `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`, CLI, 'commify', ...flags];
  const child = spawn(process.execPath, args, { env: { ...process.env, LC_ALL: 'C' } });
  const startedAt = performance.now();
  let written = 0;
  child.stdout.on('data', (chunk) => {
    written += chunk.length;
  });
  const [report, [status]] = await Promise.all([
    child.stderr.toArray(),
    once(child, 'close'),
    pipeline(Readable.from(generate(shape)), child.stdin),
  ]);
  if (status !== 0 || written <= MEGABYTES * 1e6) throw new Error(`sayf commify failed: ${report.join('')}`);
  return { peak: (Number(report.join('')) * 1024) / 1e6, seconds: (performance.now() - startedAt) / 1000 };
}

console.log(`sayf commify on ${MEGABYTES} MB; the target is a peak under ${TARGET_MEGABYTES} MB\n`);
console.log('| Input | Flags | Peak memory | Time |\n| --- | --- | --- | --- |');
for (const [name, shape] of Object.entries(SHAPES)) {
  for (const flags of [[], ['--align']]) {
    const { peak, seconds } = await measure(shape, flags);
    console.log(`| ${name} | ${flags} | ${peak.toFixed(0)} MB | ${seconds.toFixed(1)} s |`);
    if (!(peak < TARGET_MEGABYTES)) process.exitCode = 1;
  }
}
