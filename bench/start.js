// Cold start: a whole process that loads the library and 5,000 messages and formats 50, against one that only reads the
// JSON and makes an Intl.NumberFormat.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, printTable, verdict } from './lib/report.js';
import { mixedCatalog, SAMPLE_VALUES } from './libraries/sayf.js';

const RUNS = 41;
const folder = mkdtempSync(join(tmpdir(), 'sayf-bench-'));
const read = "import { readFileSync } from 'node:fs'; const de = JSON.parse(readFileSync('de.json', 'utf8'));";
const programs = {
  floor: `${read} console.log(new Intl.NumberFormat('de').format(de.message_0.length));`,
  sayf: `import { createI18n } from '${new URL('../dist/index.js', import.meta.url)}'; ${read}
    const t = createI18n({ catalogs: { de }, onError(error) { throw error; } }).translator('de');
    console.log(Array.from({ length: 50 }, (_, n) => t('message_' + n * 99, ${JSON.stringify(SAMPLE_VALUES)})).join().length);`,
};
writeFileSync(join(folder, 'de.json'), JSON.stringify(mixedCatalog(5000)));
for (const [name, code] of Object.entries(programs)) writeFileSync(join(folder, `${name}.mjs`), code);

const times = { floor: [], sayf: [] };
for (let run = 0; run < RUNS; run++) {
  for (const name of Object.keys(programs)) {
    const start = performance.now();
    execFileSync(process.execPath, [`${name}.mjs`], { cwd: folder, env: {} });
    times[name].push(performance.now() - start);
  }
}
rmSync(folder, { recursive: true });

const [floor, sayf] = [times.floor, times.sayf].map(median);
printTable([
  ['Cold start', 'Floor, ms', 'sayf, ms', 'Ratio', 'Target'],
  [
    '5,000 messages, 50 formatted',
    floor.toFixed(1),
    sayf.toFixed(1),
    (sayf / floor).toFixed(2),
    `1.2: ${verdict(sayf <= 1.2 * floor)}`,
  ],
]);
