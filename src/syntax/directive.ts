import type { Directive } from './tree.js';

/** Makes a directive of its parts as written. A bare `*` takes its argument from `nextIndex`. */
export function readDirective(
  flags: string,
  width: string | undefined,
  precision: string | undefined,
  letter: string,
  nextIndex: () => number,
): Directive {
  const size = (text?: string): number | undefined => (text === undefined || text[0] === '*' ? undefined : +text);
  const star = (text?: string): number | undefined =>
    text?.[0] !== '*' ? undefined : text[1] ? +text.slice(1, -1) - 1 : nextIndex();
  return {
    flags,
    width: size(width),
    precision: size(precision),
    widthIndex: star(width),
    precisionIndex: star(precision),
    letter,
  };
}
