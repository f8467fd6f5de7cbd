import { cloneElement, createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { type ErrorCode, type MessageKey, type Part, SayfError, type Values } from '../../index.js';
import type { KeyProp, ValuesProp } from '../../runtime/typing.js';
import { useProvided } from './provider.js';

/** For each tag of a message, the element that takes its contents, or a function of them. */
export type Tags = Record<string, ReactElement | ((children: ReactNode) => ReactNode) | undefined>;

export type TProps<Key extends MessageKey = MessageKey> = { id: Key; tags?: Tags } & ValuesProp<Key>;

const SAFE_TAGS = /^(b|strong|i|em|u|s|small|sub|sup|code|kbd|mark|br)$/;
const VOID_TAGS = /^(br|hr|img|input|wbr)$/;

// Children given as arguments need no keys.
const join = (nodes: ReactNode[]): ReactElement => createElement(Fragment, null, ...nodes);

/** A message whose values and tags may be elements. */
export function T<Key extends string>(props: KeyProp<Key> & { tags?: Tags } & ValuesProp<Key>): ReactElement;
export function T({ id, values, tags = {} }: { id: string; values?: Values; tags?: Tags }): ReactElement {
  const { i18n, t } = useProvided();
  const report = (code: ErrorCode, name: string, problem: string): void =>
    i18n.onError(new SayfError(code, `${t.locale}: "${id}": <${name}> ${problem}`, { key: id, locale: t.locale }));

  function renderValue(value: unknown, name: string): ReactNode {
    if (Array.isArray(value)) return join(value.map((item: unknown): ReactNode => renderValue(item, name)));
    // Portals, and elements still streaming from a server, have the mark too, though `isValidElement` denies them.
    if (!value || typeof value !== 'object' || '$$typeof' in value) return value as ReactNode;
    report('bad-value', name, 'cannot show this object');
    return `<${name}>`;
  }

  function renderPart(part: Part): ReactNode {
    if (part.type === 'text') return part.text;
    const { name } = part;
    if (part.type === 'value') return part.text || (typeof part.value === 'object' && renderValue(part.value, name));
    const nodes = part.children.map(renderPart);
    const tag = (Object.hasOwn(tags, name) && tags[name]) || (SAFE_TAGS.test(name) && createElement(name));
    if (!tag) {
      report('missing-tag', name, 'is unknown; pass it in tags');
      return join(nodes);
    }
    if (typeof tag === 'function') return tag(nodes.length > 1 ? join(nodes) : nodes[0]);
    // React throws if these get children, and a translator may write <icon>…</icon> for <icon/>.
    if (typeof tag.type === 'string' && VOID_TAGS.test(tag.type)) return join([tag, ...nodes]);
    return cloneElement(tag, undefined, ...nodes);
  }

  return join(t.parts(id, values).map(renderPart));
}
