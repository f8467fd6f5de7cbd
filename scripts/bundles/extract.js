// Joins the modules behind `sayf extract` into one, since Node spends about a millisecond on loading each.
import { buildSync } from 'esbuild';

const entry = 'dist/cli/commands/extract.js';
buildSync({
  entryPoints: [entry],
  outfile: entry,
  allowOverwrite: true,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  // Only --watch loads it.
  external: ['../../extract/watch.js'],
});
