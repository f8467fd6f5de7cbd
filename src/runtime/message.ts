// Compiles a message's tree to closures.
import { fail } from '../base/error.js';
import { MAX_MESSAGE_LENGTH, MAX_REFERENCE_DEPTH, MAX_REFERENCES, MAX_WIDTH } from '../base/limits.js';
import { isString } from '../base/objects.js';
import { refuse } from '../printf/values.js';
import { parseMessage } from '../syntax/parse.js';
import type { Node, Placeholder, Reference, Tag } from '../syntax/tree.js';
import { type Link, runBody } from './body.js';
import { type Call, type Fill, note, type Rendered, run, type Voice } from './call.js';
import { blankOutVerbatim, createIsolate, leaveAlone } from './isolate.js';
import { readValue, styleOf } from './placeholder.js';

/** A placeholder wherever it stands, and whether its value is never isolated. */
export type Field = Placeholder & { isBare?: boolean };

export const compileValue = (field: Field, voice: Voice, style = styleOf(field, voice)): Fill => {
  const { name, index, isBare } = field;
  const { show } = style;
  const isolate = isBare ? leaveAlone : createIsolate(voice.dir === 'rtl');
  return (call: Call): Rendered => {
    try {
      const value = readValue(call, name, index) ?? refuse(undefined, 'a value');
      return call.output
        ? call.output.value(field, value, show.bind(style, value, call, isolate))
        : show(value, call, isolate);
    } catch (error) {
      const auto = voice.style('auto');
      const showsAsAuto = note(call, voice, field.source, error) === 'bad-style' && style !== auto;
      return showsAsAuto ? compileValue(field, voice, auto)(call) : field.source;
    }
  };
};

const compileReference =
  (reference: Reference, voice: Voice): Fill =>
  (call: Call): Rendered => {
    const { depth, key } = call;
    try {
      try {
        if (++call.depth > MAX_REFERENCE_DEPTH) call.followed = MAX_REFERENCES;
        if (++call.followed > MAX_REFERENCES) fail('limit', 'is circular, or one of too many');
        return (
          run(voice.find(reference.key), call) ?? fail('missing-message', 'is in no catalog; add it, or mend the key')
        );
      } finally {
        call.depth = depth;
        call.key = key;
      }
    } catch (error) {
      note(call, voice, reference.source, error);
      return reference.source;
    }
  };

export const writeTag = ({ source, name, children }: Tag, inner: Rendered): string =>
  children ? `${source}${inner}</${name}>` : source;

/** Also adds each placeholder to `fields`, in order. */
export const compileMessage = (message: string, voice: Voice, fields?: Field[]): Link | string => {
  const verbatim = blankOutVerbatim(message);
  let padding = 0;
  const compileNode = (node: Node): Fill | string => {
    if (isString(node)) return node;
    if (node.type === 'reference') return compileReference(node, voice);
    if (node.type === 'tag') {
      const children = compileNodes(node.children);
      return (call: Call): Rendered => (call.output?.tag ?? writeTag)(node, runBody(children, call) as Rendered);
    }
    // Counted, or a short message could ask for gigabytes.
    padding += Math.min((node.directive?.width ?? 0) + (node.directive?.precision ?? 0), MAX_WIDTH);
    if (padding > MAX_MESSAGE_LENGTH) fail('limit', `it is longer than ${MAX_MESSAGE_LENGTH} characters`);
    const isBare = voice.options.isolate === false || node.source === message || verbatim[node.start] === ' ';
    const field = { ...node, start: 0, isBare };
    fields?.push(field);
    return voice.value(JSON.stringify(field));
  };
  const compileNodes = (nodes: Node[] = []): Link | string => {
    let rest: Link | string = '';
    for (const piece of nodes.map(compileNode).reverse()) {
      if (!isString(piece)) rest = { before: '', fill: piece, rest };
      else if (isString(rest)) rest = piece;
      else rest.before = piece;
    }
    return rest;
  };
  return compileNodes(parseMessage(message));
};
