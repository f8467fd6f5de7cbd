import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

// In bytes, minified and gzipped. The benchmark reports against the targets; the tests fail past the ceilings.
// `createI18n` is over its target (docs/performance.md says why), so its ceiling keeps it from growing further.
export const SIZE_TARGETS = { createI18n: 8000, sprintf: 3000 };
export const SIZE_CEILINGS = { ...SIZE_TARGETS, createI18n: 9850 };

export function measureSize(entry, folderUrl) {
  const stdin = { contents: entry, resolveDir: fileURLToPath(folderUrl) };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
