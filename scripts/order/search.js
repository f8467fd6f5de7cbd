// Looks for an order of `createI18n`'s functions that packs better, starting from the present one. It takes a few minutes.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync, transformSync } from 'esbuild';
import { joinModule, ORDER_FILE, splitModule } from './reorder.js';

const ROUNDS = 4000;
const MOVES_PER_ROUND = 100;
const LONGEST_RUN = 8;
/** A move that costs about this many bytes is taken at first, and less and less later, to get out of dead ends. */
const FIRST_SLACK = 1.5;

const stdin = {
  contents: "export { createI18n } from 'sayf';",
  resolveDir: fileURLToPath(new URL('.', import.meta.url)),
};
const statements = splitModule(buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text);

const below = (limit) => Math.floor(Math.random() * limit);
const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const minify = (order) => transformSync(joinModule(statements, order), { minify: true, format: 'esm' }).code;

function moveRun(order) {
  const other = [...order];
  const run = other.splice(below(other.length), 1 + below(below(LONGEST_RUN) + 1));
  other.splice(below(other.length + 1), 0, ...run);
  return other;
}

/** Minifying is slow, so a round does it once and then moves the minified functions. */
function playRound(start, slack) {
  const pieces = splitModule(minify(start)).map(({ code }) => code.replace(/^var |;$/g, ''));
  const minified = new Map(start.map((name, index) => [name, pieces[index]]));
  const sizeOf = (order) => gzipped([...order.map((name) => minified.get(name)), ...pieces.slice(start.length)].join());
  let [order, size] = [start, sizeOf(start)];
  for (let moves = 0; moves < MOVES_PER_ROUND; moves++) {
    const other = moveRun(order);
    const otherSize = sizeOf(other);
    if (otherSize <= size - slack * Math.log(Math.random())) [order, size] = [other, otherSize];
  }
  return order;
}

let order = statements.flatMap(({ name }) => name ?? []);
let best = { order, size: gzipped(minify(order)) };
console.log(`${best.size} bytes at first`);
for (let left = ROUNDS; left > 0; left--) {
  order = playRound(order, (FIRST_SLACK * left) / ROUNDS);
  const size = gzipped(minify(order));
  if (size < best.size) best = { order, size };
}
writeFileSync(ORDER_FILE, `${JSON.stringify(best.order, null, 2)}\n`);
console.log(`${best.size} bytes now; build again to use it`);
