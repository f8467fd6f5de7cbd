// Keeps a value of the other direction from reordering the sentence around it.
import { blankOut, blankOutUrls } from '../syntax/scan.js';
import type { Isolate } from './call.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const clashes = (text: string, isRightToLeft: boolean): boolean =>
  text.match(/\p{L}/gu)?.some((letter: string): boolean => RIGHT_TO_LEFT.test(letter) !== isRightToLeft) ??
  (isRightToLeft && /\p{Nd}\P{Nd}+\p{Nd}/u.test(text));

export const leaveAlone: Isolate = (text: string): string => text;

export const createIsolate =
  (isRightToLeft: boolean): Isolate =>
  (text: string): string => {
    // In a left-to-right message most values are cleared by this loop, which is far faster than a pattern.
    let index = 0;
    while (index < text.length && text.charCodeAt(index) < 0x590) index++;
    return (isRightToLeft || index < text.length) && clashes(text, isRightToLeft) ? `\u2068${text}\u2069` : text;
  };

/** Blanks out where marks would do harm: URLs, attributes' quotes and Markdown links' targets. */
export const blankOutVerbatim = (message: string): string =>
  blankOutUrls(blankOut(message, /="[^"]*"|='[^']*'|\]\([^)]*/g));
