// Messages as parts, and parts as HTML.
import { isString, readProperty } from '../base/objects.js';
import type { Placeholder, Tag } from '../syntax/tree.js';
import type { Output, Rendered } from './call.js';
import type { HtmlTags, Part } from './typing.js';

const SAFE_TAGS = /^(b|strong|i|em|u|s|small|sub|sup|code|kbd|mark)$/;
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": '#39' };

export const toParts = (rendered: Rendered): Part[] =>
  !isString(rendered) ? rendered : rendered ? [{ type: 'text', text: rendered }] : [];

export const partsOutput = (takesObjects: boolean): Output => ({
  takesObjects,
  value: ({ name, index }: Placeholder, value: unknown, text: string): Part[] => [
    { type: 'value', name: name ?? `${index}`, value, text },
  ],
  tag: ({ name }: Tag, children: Rendered): Part[] => [{ type: 'tag', name, children: toParts(children) }],
  join: (pieces: Rendered[]): Part[] => pieces.flatMap(toParts),
});

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character: string): string => `&${ENTITIES[character]};`);

export const toHtml = (parts: Part[], tags: HtmlTags | undefined, onMissingTag: (name: string) => void): string =>
  parts
    .map((part: Part): string => {
      if (part.type !== 'tag') return escapeHtml(part.text);
      const { name } = part;
      const inner = toHtml(part.children, tags, onMissingTag);
      const render = readProperty(tags, name);
      if (typeof render === 'function') return render(inner);
      if (name === 'br') return `<br>${inner}`;
      if (SAFE_TAGS.test(name)) return `<${name}>${inner}</${name}>`;
      onMissingTag(name);
      return inner;
    })
    .join('');
