import { memoize } from '../base/memoize.js';
import type { Numeric } from '../base/values.js';

/** The category of a whole number, or of text as it is shown, in ASCII and ungrouped: `1.0` is not `1`. */
export type SelectPlural = (shown: Numeric) => Intl.LDMLPluralRule;

export const createPluralRules = (locale: string, type?: Intl.PluralRuleType): SelectPlural => {
  const rulesFor = memoize(
    (minimumFractionDigits: number) => new Intl.PluralRules([locale, 'en'], { type, minimumFractionDigits }),
  );
  return (shown: Numeric): Intl.LDMLPluralRule => {
    // No rule looks past the millions, and a double would lose the last digits of a long number.
    const [digits, fraction = ''] = `${shown}`.replace(/[1-9]\d*(?=\d{7})/, '1').match(/\d*\.(\d{1,20})|\d+/) ?? [];
    return rulesFor(fraction.length).select(Number(digits));
  };
};
