// Messages as parts, and parts as HTML.
import type { ErrorCode } from '../base/error.js';
import { isString, readProperty } from '../base/objects.js';
import type { Field, Piece, Rendered } from './model.js';
import type { HtmlTags, Part } from './typing.js';

/** Takes pieces up to the end of the tag that they are in. */
const nest = (pieces: Iterable<Piece>): Part[] => {
  const parts: Part[] = [];
  for (const piece of pieces) {
    const { nesting, name } = piece as Required<Field>;
    if (nesting < 0) break;
    if (piece) {
      parts.push(
        isString(piece)
          ? { type: 'text', text: piece }
          : nesting === undefined
            ? (piece as Part)
            : { type: 'tag', name, children: nesting ? nest(pieces) : [] },
      );
    }
  }
  return parts;
};

export const toParts = (rendered: Rendered): Part[] =>
  nest(([rendered] as unknown[]).flat(Infinity).values() as Iterable<Piece>);

export const escapeHtml = (text: string): string =>
  text.replace(
    /[&<>"']/g,
    (character: string): string => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": '#39' }[character]};`,
  );

export const toHtml = (
  parts: Part[],
  tags: HtmlTags | undefined,
  report: (code: ErrorCode, problem: unknown, place: string) => void,
): string =>
  parts
    .map((part: Part): string => {
      if (part.type !== 'tag') return escapeHtml(part.text);
      const { name } = part;
      const inner = toHtml(part.children, tags, report);
      const render = readProperty(tags, name);
      try {
        if (typeof render === 'function') return `${render(inner)}`;
      } catch (error) {
        report('bad-value', error, `<${name}>`);
        return inner;
      }
      if (name === 'br') return `<${name}>${inner}`;
      if (/^([bius]|strong|em|small|sub|sup|code|kbd|mark)$/.test(name)) return `<${name}>${inner}</${name}>`;
      report('missing-tag', 'needs an entry in tags', `<${name}>`);
      return inner;
    })
    .join('');
