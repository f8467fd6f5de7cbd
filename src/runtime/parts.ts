// Messages as parts, and parts as HTML.
import type { ErrorCode } from '../base/error.js';
import { isObject, isString, readProperty } from '../base/objects.js';
import { canBeText } from '../printf/values.js';
import type { Placeholder, Tag } from '../syntax/tree.js';
import { messageOf, type Output, type Rendered } from './call.js';
import type { HtmlTags, Part } from './typing.js';

const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": '#39' };

export const toParts = (rendered: Rendered): Part[] =>
  isString(rendered) ? (rendered ? [{ type: 'text', text: rendered }] : []) : rendered;

/** With `takesObjects`, an object that has no text, such as an element, is still a value. */
export const partsOutput = (takesObjects?: boolean): Output => ({
  value: ({ index, name = `${index}`, style = 'auto' }: Placeholder, value: unknown, show: () => string): Part[] => [
    {
      type: 'value',
      name,
      value,
      text: takesObjects && style === 'auto' && isObject(value) && !canBeText(value) ? '' : show(),
    },
  ],
  tag: ({ name }: Tag, children: Rendered): Part[] => [{ type: 'tag', name, children: toParts(children) }],
  join: (pieces: Rendered[]): Part[] => pieces.flatMap(toParts),
});

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character: string): string => `&${ENTITIES[character]};`);

export const toHtml = (
  parts: Part[],
  tags: HtmlTags | undefined,
  report: (code: ErrorCode, problem: string) => void,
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
        report('bad-value', `<${name}> ${messageOf(error)}`);
        return inner;
      }
      if (name === 'br') return `<br>${inner}`;
      if (/^([bius]|strong|em|small|sub|sup|code|kbd|mark)$/.test(name)) return `<${name}>${inner}</${name}>`;
      report('missing-tag', `<${name}> needs a function in tags`);
      return inner;
    })
    .join('');
