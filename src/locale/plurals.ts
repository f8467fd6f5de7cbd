import { memoize } from '../base/memoize.js';
import { type Numeric, orEnglish } from './numbers.js';

/** The category of a whole number, or of text as it is shown, in ASCII and ungrouped: `1.0` is not `1`. */
export type SelectPlural = (shown: Numeric) => Intl.LDMLPluralRule;

export const createPluralRules = (locale: string, type: Intl.PluralRuleType): SelectPlural => {
  const rulesFor = memoize(
    (minimumFractionDigits: number) => new Intl.PluralRules(orEnglish(locale), { type, minimumFractionDigits }),
  );
  const select = memoize((shown: Numeric): Intl.LDMLPluralRule => {
    // No rule looks past the millions, and a double would lose the last digits of a long number.
    const [, beyond, whole, fraction = ''] = /(?=[\d.])(\d*?)(\d{0,7})(?!\d)\.?(\d{0,20})/.exec(`${shown}`) ?? [];
    return rulesFor(fraction.length).select(+`${beyond && 1}${whole}.${fraction}`);
  }, 2000);
  // Intl is slow, so results are kept. From 1,000 on, every language goes by the last two digits unless those are 00.
  return (shown: Numeric): Intl.LDMLPluralRule =>
    select(typeof shown === 'number' && shown > 1000 && shown % 100 ? 1000 + (shown % 100) : shown);
};
