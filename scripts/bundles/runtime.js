// Joins the runtime into one file: a program starts sooner, and a page without a build step makes one request, not thirty.
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { joinModule, readOrder, splitModule } from '../order/reorder.js';

// An app's minifier cannot shorten property names, so those that never leave the runtime are shortened here, each to
// the letter in its place. Any order works, and this one packs well. The tests of the runtime import this bundle.
const PRIVATE_PROPERTIES = `
  written options entry overrides tag look errors argumentNumber given rest toLoad field followed target styleFor
  entryOfText output start surroundings settings layers before spoiled literal places known directive forms lineage
  categorize slips appearances answerFor depth categorizeFor by original show fallback nesting precisionIndex voice
  needsValue argumentList loading twinOf numberLocale numbers chain family widthIndex names joinIndex vector write
  lastGroup otherGroups`
  .trim()
  .split(/\s+/);
const LETTERS = 'etrnaiolsucdpmfghyvbwxkjqzOSNIDMTAFECLPBZRGUHWVJKQXY';

const { outputFiles } = buildSync({
  entryPoints: ['src/index.ts'],
  bundle: true,
  format: 'esm',
  target: 'es2022',
  write: false,
  // Puts the limits' values where they are used.
  minifySyntax: true,
  mangleProps: new RegExp(`^(${PRIVATE_PROPERTIES.join('|')})$`),
  mangleCache: Object.fromEntries([...LETTERS].map((letter, index) => [PRIVATE_PROPERTIES[index], letter])),
});
writeFileSync('dist/index.js', joinModule(splitModule(outputFiles[0].text), readOrder()));

// Every entry of the package must throw the same SayfError.
writeFileSync('dist/base/error-class.js', "export { SayfError } from '../index.js';\n");
