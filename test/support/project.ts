import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { ROOT } from './needs.js';

export const CLI = join(ROOT, 'dist', 'cli', 'main.js');

const folders = [];
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** A scratch folder with these files (text, bytes, or data to write as JSON), in which the built command runs. */
export function createProject(files = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'sayf-'));
  folders.push(dir);
  const path = (name) => join(dir, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(path(name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  };
  const sayf = (args, { env, ...options } = {}) =>
    spawnSync(process.execPath, [CLI, ...args], {
      cwd: dir,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      env: { PATH: process.env.PATH, ...env },
      ...options,
    });
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { dir, path, read, write, sayf, json: (name) => JSON.parse(read(name)) };
}
