import { memoize } from '../base/memoize.js';
import { isString } from '../base/objects.js';
import { isIrregular } from '../locale/numbers.js';
import { createPluralRules } from '../locale/plurals.js';
import type { Convert } from '../printf/engine.js';
import type { Style, Voice } from './model.js';
import { define, directiveOf, numberStyle } from './styles.js';

/** Gives the plural category of a number as it is shown under `look`. */
export const createCategorize = (look: string, voice: Voice): Style => {
  const select = createPluralRules(voice.tag, look === 'ordinal' ? look : undefined);
  let spell: Convert = String;
  try {
    spell = directiveOf(look, String) ?? numberStyle(look, voice, 'en', { useGrouping: false, notation: undefined });
  } catch {
    // A faulty style is reported where it shows a value, and the number still chooses.
  }
  const categorize = memoize(
    (value: unknown): string =>
      select(look === 'plain' || (look === 'auto' && isString(value)) ? `${value}` : spell(value)),
    2000,
  );
  // Intl is slow, so results are kept. From 1,000 on, every language goes by the last two digits unless those are 00.
  return isIrregular(define(look, voice))
    ? categorize
    : (value: unknown): string =>
        categorize(
          Number.isInteger(value) && (value as number) > 1000 && (value as number) % 100
            ? 1000 + ((value as number) % 100)
            : value,
        );
};
