import { expect, test } from 'vitest';
import { measureSize, SIZE_CEILINGS } from '../scripts/size.js';

const sizeOf = (name) => measureSize(`export { ${name} } from '../dist/index.js';`, new URL('.', import.meta.url));

test.each(Object.entries(SIZE_CEILINGS))('%s takes at most %d bytes, minified and gzipped', (name, ceiling) => {
  expect(sizeOf(name)).toBeLessThanOrEqual(ceiling);
});

test('an app ships nothing that it does not import', () => {
  expect(sizeOf('msg')).toBeLessThan(100);
});
