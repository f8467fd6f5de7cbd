// Looks for an order of `createI18n`'s functions that packs better, starting from the present one. It takes a few minutes.
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { joinModule, ORDER_FILE, splitModule } from './reorder.js';

const TRIES = 30_000;
const LONGEST_RUN = 6;

// The whole bundle, since the names that the minifier picks depend on all of its text.
const bundle = readFileSync(new URL('../../dist/index.js', import.meta.url), 'utf8');
const statements = splitModule(bundle.replace(/^export \{[^}]*\}/m, 'export { createI18n }'));
const shake = (order, minify) =>
  transformSync(joinModule(statements, order), { minify, treeShaking: true, format: 'esm' }).code;
const sizeOf = (order) => gzipSync(shake(order, true), { level: 9 }).length;
const below = (limit) => Math.floor(Math.random() * limit);

let order = splitModule(shake([], false)).flatMap(({ name }) => name ?? []);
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
