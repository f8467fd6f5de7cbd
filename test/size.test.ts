import { expect, test } from 'vitest';
import { measureSize, SIZE_LIMITS } from '../scripts/size.js';

const sizeOf = (name) => measureSize(`export { ${name} } from '../dist/index.js';`, new URL('.', import.meta.url));

test.each(Object.entries(SIZE_LIMITS))('%s takes at most %d bytes, minified and gzipped', (name, limit) => {
  expect(sizeOf(name)).toBeLessThanOrEqual(limit);
});

test('a program that calls t is within the limit too', () => {
  const program = "import { createI18n } from '../dist/index.js'; console.log(createI18n().translator('en')('Hello'));";
  expect(measureSize(program, new URL('.', import.meta.url))).toBeLessThanOrEqual(SIZE_LIMITS.createI18n);
});

test('an app ships nothing that it does not import', () => {
  expect(sizeOf('msg')).toBeLessThan(100);
});
