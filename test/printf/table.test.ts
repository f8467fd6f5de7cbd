import { createSprintf, sprintf } from 'sayf';
import { expect, test } from 'vitest';
import { readTsv, revive } from '../support/cases.js';

test.each(readTsv('sprintf.tsv'))('$locale $format $args', ({ locale, format, args, want }) => {
  const formatter = locale === '-' ? sprintf : createSprintf({ locale });
  expect(formatter(format, ...JSON.parse(args, revive))).toBe(JSON.parse(want));
});
