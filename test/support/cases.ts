import { readFileSync } from 'node:fs';

const readLines = (name) =>
  readFileSync(new URL(`../cases/${name}`, import.meta.url), 'utf8')
    .split('\n')
    .filter(Boolean);

/** Revives the values that JSON lacks; see test/cases/README.md. */
export function revive(_key, value) {
  if (value?.$date) return new Date(value.$date);
  if (value?.$bigint) return BigInt(value.$bigint);
  if (value?.$float) return Number(value.$float);
  return value;
}

export const readJsonl = (name) => readLines(name).map((line) => JSON.parse(line, revive));

export function readTsv(name) {
  const [header, ...rows] = readLines(name).map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}
