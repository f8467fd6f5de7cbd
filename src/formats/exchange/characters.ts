// Characters that XML, gettext or a spreadsheet would drop or change travel as `<U+000D>`, which is text in a message.

const FRAGILE = /(?![\t\n])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\u2028\u2029\ufeff\ufffd]|<(?=U\+[\dA-F]{4,6}>)/gu;

export const spellCharacter = (character: string): string =>
  `<U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}>`;

export const packText = (text: string): string => text.replace(FRAGILE, spellCharacter);

/** A carriage return that comes back unspelt is a line end as the translator's program saves it. */
export const unpackText = (text: string): string =>
  text
    .replace(/\r+\n?/g, '\n')
    .replace(/<U\+((?:10|[\dA-F])?[\dA-F]{4})>/g, (_, hex: string): string =>
      String.fromCodePoint(Number.parseInt(hex, 16)),
    );
