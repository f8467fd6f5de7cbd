// Joins the runtime into one file: a program starts sooner, and a page without a build step makes one request, not thirty.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

// An app's minifier cannot shorten property names, so those that never leave the runtime are shortened here.
// The tests of the runtime import this bundle, and the source map leads a debugger back to the readable names.
const PRIVATE_PROPERTIES = `
  asShown before bodies by choose chooser compileText depth directive errors family field firstLanguage followed forms
  groupFrom isBare isStale joinIndex lastGroup lineage loading otherGroups output overrides plurals
  precisionIndex resolved rest show slips start state symbols toLoad vector widthIndex write`;

await build({
  entryPoints: ['src/index.ts'],
  outfile: 'dist/index.js',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  sourcemap: true,
  mangleProps: new RegExp(`^(${PRIVATE_PROPERTIES.trim().split(/\s+/).join('|')})$`),
});

// Every entry of the package must throw the same SayfError.
writeFileSync('dist/base/error-class.js', "export { SayfError } from '../index.js';\n");
