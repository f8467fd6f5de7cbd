// Looks for an order of `createI18n`'s functions that packs better, starting from the present one. It takes a few minutes.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync, transformSync } from 'esbuild';
import { joinModule, ORDER_FILE, splitModule } from './reorder.js';

const TRIES = 20_000;
const LONGEST_RUN = 6;

const stdin = {
  contents: "export { createI18n } from 'sayf';",
  resolveDir: fileURLToPath(new URL('.', import.meta.url)),
};
const statements = splitModule(buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text);

const sizeOf = (order) =>
  gzipSync(transformSync(joinModule(statements, order), { minify: true, format: 'esm' }).code).length;
const below = (limit) => Math.floor(Math.random() * limit);

let order = statements.flatMap(({ name }) => name ?? []);
let size = sizeOf(order);
console.log(`${size} bytes at first`);
for (let tries = 0; tries < TRIES; tries++) {
  const other = [...order];
  const run = other.splice(below(other.length), 1 + below(below(LONGEST_RUN) + 1));
  other.splice(below(other.length + 1), 0, ...run);
  const otherSize = sizeOf(other);
  if (otherSize <= size) [order, size] = [other, otherSize];
}
writeFileSync(ORDER_FILE, `${JSON.stringify(order, null, 2)}\n`);
console.log(`${size} bytes now; build again to use it`);
