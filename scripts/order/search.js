// Looks for an order of `createI18n`'s functions that packs better, starting from the present one. It takes a few minutes.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ORDER_FILE, splitModule } from './reorder.js';

const TRIES = 400_000;
const LONGEST_RUN = 8;
/** A move that costs about this many bytes is taken at first, and less and less later, to get out of dead ends. */
const FIRST_SLACK = 2;

const stdin = {
  contents: "export { createI18n } from 'sayf';",
  resolveDir: fileURLToPath(new URL('.', import.meta.url)),
};
const movable = (options) =>
  splitModule(buildSync({ stdin, bundle: true, format: 'esm', write: false, ...options }).outputFiles[0].text).filter(
    ({ name }) => name,
  );
const names = movable({ minifySyntax: true }).map(({ name }) => name);
const minified = movable({ minify: true }).map(({ code }) => code.replace(/^\w+ |;$/g, ''));
if (names.length !== minified.length) throw new Error('minifying changed which functions there are');

const sizeOf = (order) => gzipSync(order.map((index) => minified[index]).join(), { level: 9 }).length;
const below = (limit) => Math.floor(Math.random() * limit);

let order = [...names.keys()];
let size = sizeOf(order);
let best = { order, size };
const sizeAtFirst = size;
for (let left = TRIES; left > 0; left--) {
  const other = [...order];
  const run = other.splice(below(other.length), 1 + below(below(LONGEST_RUN) + 1));
  other.splice(below(other.length + 1), 0, ...run);
  const otherSize = sizeOf(other);
  if (otherSize <= size - FIRST_SLACK * (left / TRIES) * Math.log(Math.random())) [order, size] = [other, otherSize];
  if (size < best.size) best = { order, size };
}
const bestNames = best.order.map((index) => names[index]);
writeFileSync(ORDER_FILE, `${JSON.stringify(bestNames, null, 2)}\n`);
console.log(`${sizeAtFirst - best.size} bytes saved; build again to use the order`);
