// A spreadsheet reads a CSV's cell as if it were typed. An apostrophe before it keeps it text.

const FORMULA = /^\s*[=+\-@＝＋－＠]|^\t/;
// What would come back as another number, a date or a truth value. Short whole numbers survive.
const RETYPED = /^(?!(0|[1-9]\d{0,10})$|.*, )(?=\D*\d)[\d\s.,:/%e+$€£()-]+$|^(true|false)$/i;
const DAY_OR_HOUR =
  /^(\d{1,2}[ -])?(jan|feb|mar|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}([ -]\d{1,4})?$|^[\d:]+ [ap]m$/i;

/** Apostrophes of the text's own are looked past, so that the one added can be told from them. */
function needsGuard(text: string): boolean {
  const bare = text.replace(/^'+/, '');
  return FORMULA.test(bare) || RETYPED.test(bare) || (DAY_OR_HOUR.test(bare) && /\d/.test(bare));
}

export const guardCell = (text: string): string => (needsGuard(text) ? `'${text}` : text);

export const unguardCell = (text: string): string => (text[0] === "'" && needsGuard(text) ? text.slice(1) : text);
