// Makes a fresh clone ready: installs what is missing, here and in the folders named as arguments, then builds.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const changedAt = (...path) => statSync(join(...path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

for (const folder of [root, ...process.argv.slice(2).map((name) => join(root, name))]) {
  if (changedAt(folder, 'node_modules', '.package-lock.json') < changedAt(folder, 'package-lock.json')) {
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: ['ignore', 2, 2] });
  }
}
await import('./build.js');
