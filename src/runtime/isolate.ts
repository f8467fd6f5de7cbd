// Keeps a value of the other direction from reordering the sentence around it.
import { blankOut, blankOutUrls } from '../syntax/scan.js';
import type { Isolate } from './call.js';

const RIGHT_TO_LEFT = '[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufeff\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}]';
let clashWithLeftToRight: RegExp | undefined;
let clashWithRightToLeft: RegExp | undefined;

const wrapIf = (clash: RegExp, text: string): string => (clash.test(text) ? `\u2068${text}\u2069` : text);

export const leaveAlone: Isolate = (text: string): string => text;

export const isolateIn: Record<'ltr' | 'rtl', Isolate> = {
  ltr(text: string): string {
    // Most values end here, and a loop is faster than a regular expression on short ones.
    for (let index = 0; index < text.length; index++) {
      if (text.charCodeAt(index) < 0x590) continue;
      clashWithLeftToRight ??= new RegExp(`(?=${RIGHT_TO_LEFT})\\p{L}`, 'u');
      return wrapIf(clashWithLeftToRight, text);
    }
    return text;
  },
  rtl(text: string): string {
    // A letter of the other direction, or no letter and several groups of digits.
    clashWithRightToLeft ??= new RegExp(`(?!${RIGHT_TO_LEFT})\\p{L}|^(?!.*\\p{L}).*\\p{Nd}\\P{Nd}+\\p{Nd}`, 'su');
    return wrapIf(clashWithRightToLeft, text);
  },
};

/** Blanks out where marks would do harm: URLs, attributes' quotes and Markdown links' targets. */
export const blankOutVerbatim = (message: string): string =>
  blankOutUrls(blankOut(message, /=("[^"]*"|'[^']*')|\]\([^)]*/g));
