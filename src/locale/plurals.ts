import { memoize } from '../base/memoize.js';
import { type Numeric, orEnglish } from './numbers.js';

/** The category of a number. Text is taken as it is shown, in ASCII and ungrouped: `1.0` is not `1`. */
export type SelectPlural = (shown: Numeric) => Intl.LDMLPluralRule;

export function createPluralRules(locale: string, type?: Intl.PluralRuleType): SelectPlural {
  const rulesFor = memoize(
    (minimumFractionDigits: number): Intl.PluralRules =>
      new Intl.PluralRules(orEnglish(locale), { type, minimumFractionDigits }),
  );
  const selectWhole = memoize((whole: number): Intl.LDMLPluralRule => rulesFor(0).select(whole), 2000);
  return (shown: Numeric): Intl.LDMLPluralRule => {
    let whole = shown as number;
    if (!Number.isSafeInteger(shown)) {
      const [, digits, fraction, exponent] = /(?=[\d.])(\d*)\.?(\d*)(e[-+\d])?/i.exec(`${shown}`) ?? [];
      if (digits === undefined || exponent) return rulesFor(0).select(Number(shown));
      // No rule looks past the millions, and a double would lose the last digits of a long number.
      whole = +(digits.length > 7 ? `1${digits.slice(-7)}` : digits);
      if (fraction) return rulesFor(Math.min(fraction.length, 20)).select(+`${whole}.${fraction}`);
    }
    whole = Math.abs(whole);
    // `select` is slow. From 1,000 on, every language's rules go by the last two digits unless those are 00.
    return selectWhole(whole > 1000 && whole % 100 ? 1000 + (whole % 100) : whole);
  };
}
