import type { Position } from '../../files/place.js';

/** The index of the last item that is at or before `offset`, or -1. */
export function lastAtOrBefore(sorted: readonly number[], offset: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as number) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Like `positionAt`, for many offsets of one text. */
export function createLocator(text: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset: number): Position => {
    if (!starts) {
      starts = [0];
      for (const end = /\r\n?|\n/g; end.test(text); ) starts.push(end.lastIndex);
    }
    const index = lastAtOrBefore(starts, offset);
    return { line: index + 1, column: offset - (starts[index] as number) + 1 };
  };
}
