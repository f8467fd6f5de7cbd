import { SayfError } from '../base/error.js';
import { MAX_NESTING } from '../base/limits.js';
import { scanMessage } from './scan.js';
import type { Node } from './tree.js';

/** Parses a message. No text is a syntax error: the only error is `limit`. */
export function parseMessage(message: string): Node[] {
  const parents: Node[][] = [];
  let nodes: Node[] = [];
  let text = '';
  let position = 0;
  for (const token of scanMessage(message)) {
    text += message.slice(position, token.start);
    position = token.start + token.source.length;
    if (token.type === 'escape') {
      text += token.text;
      continue;
    }
    if (text) nodes.push(text);
    text = '';
    if (token.type === 'end') {
      nodes = parents.pop() as Node[];
      continue;
    }
    nodes.push(token);
    if (token.type === 'tag' && token.children) {
      if (parents.push(nodes) > MAX_NESTING) throw new SayfError('limit', `tags may nest ${MAX_NESTING} deep`);
      nodes = token.children;
    }
  }
  text += message.slice(position);
  if (text) nodes.push(text);
  return nodes;
}
