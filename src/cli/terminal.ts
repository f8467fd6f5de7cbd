// Colour and progress, only where a person is looking.
import picocolors from 'picocolors';
import { formatPlace, type Place } from '../files/place.js';

export type Colors = ReturnType<typeof picocolors.createColors>;

export const colorsFor = (stream: NodeJS.WriteStream): Colors =>
  picocolors.createColors(!!stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb');

/** A user's text on one line, with nothing in it that a terminal would obey. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u2028-\u202e]/gu, (character: string): string =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Writes `file:line:column: text` to stderr. */
export function printProblem(place: Place, text: string): void {
  process.stderr.write(`${colorsFor(process.stderr).bold(printable(formatPlace(place)))}: ${printable(text)}\n`);
}

export interface Progress {
  tick(): void;
  /** Clears the line. Call it before printing anything else. */
  done(): void;
}

const PROGRESS_DELAY_MS = 300;
const PROGRESS_INTERVAL_MS = 100;

/** Shows `label 120/2000` on stderr, if that is a terminal and the work takes a while. */
export function startProgress(label: string, total: number): Progress {
  let count = 0;
  let nextAt = process.stderr.isTTY ? performance.now() + PROGRESS_DELAY_MS : Infinity;
  let isShown = false;
  return {
    tick(): void {
      count++;
      if (performance.now() < nextAt) return;
      nextAt = performance.now() + PROGRESS_INTERVAL_MS;
      isShown = true;
      process.stderr.write(`\r${label} ${count}/${total}`);
    },
    done(): void {
      if (isShown) process.stderr.write('\r\x1b[K');
    },
  };
}
