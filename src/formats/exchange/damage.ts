// What spreadsheets and code pages do to text that nobody edited.

const ERROR_VALUE = /^(#(NAME\?|VALUE!|REF!|DIV\/0!|NUM!|NULL!|N\/A|SPILL!|ERROR!|WERT!|BEZUG!|NV|NOM\?)|Err:\d{3})$/;

/** What a cell shows once it is taken for a number or a truth value: `7` for `007`, `0.5` for `50%`. */
function retyped(text: string): string | undefined {
  if (/^(true|false)$/i.test(text)) return text.toUpperCase();
  const [, digits, percent] = /^\s*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*(%?)$/i.exec(text) ?? [];
  return digits && `${Number(Number(percent ? +digits / 100 : digits).toPrecision(15))}`;
}

/** `3 janv.` comes back as `03/01/26`, in whichever language the spreadsheet speaks. */
const isMadeDate = (text: string, saved: string): boolean =>
  /^(?=.*\d)(?=.*\p{L}).{0,20}$/u.test(text.slice(0, 21)) && /^\d{1,4}([-/.])\d\d?\1\d{1,4}$/.test(saved);

/** Whether `saved` is `text` with question marks for characters that a code page lacks. */
export function hasLostCharacters(text: string, saved: string): boolean {
  const fits = (units: string[]): boolean =>
    units.length === saved.length &&
    units.every((unit: string, index: number) => saved[index] === unit || (saved[index] === '?' && unit > '\x7f'));
  // `？` to `?` is an edit that translators do make.
  return saved.includes('?') && text.replace(/[？؟]/g, '?') !== saved && (fits([...text]) || fits(text.split('')));
}

/** Whether a cell came back changed only by the program that saved it. */
export const isWorn = (text: string, saved: string): boolean =>
  text !== saved && (retyped(text) === saved || isMadeDate(text, saved) || hasLostCharacters(text, saved));

/** Why a cell's text cannot be what the translator typed. */
export function findDamage(text: string, source: string): string | undefined {
  if (ERROR_VALUE.test(text) && !ERROR_VALUE.test(source)) {
    return `The cell shows ${text}: its text was taken for a formula. Type it again, with ' before it.`;
  }
  const isWithinWord = /\p{L}\?{1,3}\p{Ll}/u.test(text) && !/[=/]/.test(text) && !/\?\S/.test(source);
  if (isWithinWord || (/\?{4}|^\?\?+( |$)/.test(text) && !source.includes('??'))) {
    return 'Letters were saved as question marks. Save the sheet as "CSV UTF-8" or as XLSX.';
  }
  return undefined;
}

/** Whether a spreadsheet could have made this of a key: by trimming it, retyping it, or losing characters. */
export function isWornKey(key: string, saved: string): boolean {
  const skeleton = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
  return skeleton(key) === skeleton(saved) || !/[a-df-z]/i.test(saved) || !/[a-df-z]/i.test(key);
}
