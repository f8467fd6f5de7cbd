// Keeps a value of the other direction from reordering the sentence around it.
import type { Surroundings } from './model.js';

// The surrogates lead the scripts from U+10800 and U+1E800 on, such as Rohingya and Adlam.
const clashes = (text: string, isRightToLeft: boolean): boolean =>
  text
    .match(/\p{L}/gu)
    ?.some(
      (letter: string): boolean =>
        /[\u0590-\u08ff\ufb1d-\ufeff\ud802\ud803\ud83a\ud83b]/.test(letter) !== isRightToLeft,
    ) ??
  (isRightToLeft && /\p{Nd}\P{Nd}+\p{Nd}/u.test(text));

export const isolate = (text: string, surroundings: Surroundings): string => {
  // In a left-to-right message this loop clears most values, far faster than a pattern would.
  for (let index = surroundings ? text.length : 0; index--; ) {
    if (text.charCodeAt(index) >= 0x590 || surroundings === 'rtl') {
      return clashes(text, surroundings === 'rtl') ? `\u2068${text}\u2069` : text;
    }
  }
  return text;
};
