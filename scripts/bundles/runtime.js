// Joins the runtime into one file: a program starts sooner, and a page without a build step makes one request, not thirty.
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { joinModule, readOrder, splitModule } from '../order/reorder.js';

// An app's minifier cannot shorten property names, so those that never leave the runtime are shortened here, each to
// the letter in its place. Any order works, and this one packs well. The tests of the runtime import this bundle.
const PRIVATE_PROPERTIES = `
  numberLocale layers entry field tag errors slips look categorize rest toLoad target argumentList options styleFor
  literal written start followed by depth fallback appearances categorizeFor before family numbers voice lineage known
  given spoiled places chain answerFor settings loading show output original overrides names forms surroundings
  entryOfText twinOf needsValue argumentNumber nesting directive widthIndex precisionIndex joinIndex vector write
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
