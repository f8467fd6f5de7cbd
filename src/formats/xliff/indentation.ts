// Many XML writers put each child on a line of its own, even within a text whose spaces are to be preserved.
import { isString } from '../../base/objects.js';
import type { Element } from './xml.js';

/** The line break and the indentation that a text ends with, if any. */
function lastBreak(node: Element | string | undefined): string {
  const start = isString(node) ? node.lastIndexOf('\n') : -1;
  const tail = start < 0 ? '' : (node as string).slice(start);
  return /^\n[ \t]*$/.test(tail) ? tail : '';
}

/** An element was indented if all its inner elements start a line at one depth, and its end tag a line less deep. */
export function withoutIndentation(element: Element): Element {
  const { children } = element;
  const closing = lastBreak(children.at(-1));
  const breaks = children.flatMap((child, index) => (isString(child) ? [] : [lastBreak(children[index - 1])]));
  const [inner = ''] = breaks;
  const isIndented =
    closing && inner.startsWith(closing) && inner !== closing && breaks.every((each): boolean => each === inner);
  const restore = (child: Element | string, index: number): Element | string => {
    if (!isString(child)) return withoutIndentation(child);
    if (!isIndented) return child;
    const end = index === children.length - 1 ? closing : isString(children[index + 1]) ? '' : inner;
    const text = child.slice(0, child.length - end.length);
    return text.startsWith(inner) ? text.slice(inner.length) : text;
  };
  return { ...element, children: children.map(restore) };
}
