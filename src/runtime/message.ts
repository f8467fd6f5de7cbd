// Compiles a message's tree to closures.
import { fail } from '../base/error.js';
import { MAX_REFERENCE_DEPTH, MAX_REFERENCES } from '../base/limits.js';
import { isString } from '../base/objects.js';
import { refuse } from '../printf/values.js';
import { parseMessage } from '../syntax/parse.js';
import type { Node, Placeholder, Reference, Tag } from '../syntax/tree.js';
import { type Call, type Isolate, note, type Rendered, run, type Scope, type Style } from './call.js';
import { blankOutVerbatim, createIsolate, leaveAlone } from './isolate.js';
import { readValue, styleOf } from './placeholder.js';

type Piece = string | ((call: Call) => Rendered);

/** A placeholder of a message, with the style that shows it. */
export type Appearance = [placeholder: Placeholder, style: Style];

const compileValue =
  (node: Placeholder, scope: Scope, isolate: Isolate, style: Style) =>
  (call: Call): Rendered => {
    try {
      const value = readValue(call.values, node) ?? refuse(undefined, 'a value');
      if (call.output) return call.output.value(node, value, (): string => style.show(value, call, isolate));
      return style.show(value, call, isolate);
    } catch (error) {
      const auto = scope.style('auto');
      const showsAsAuto = note(call, scope, node.source, error) === 'bad-style' && style !== auto;
      return showsAsAuto ? compileValue(node, scope, isolate, auto)(call) : node.source;
    }
  };

const compileReference =
  ({ key, source }: Reference, scope: Scope) =>
  (call: Call): Rendered => {
    const { depth } = call;
    try {
      if (++call.depth > MAX_REFERENCE_DEPTH) call.followed = MAX_REFERENCES;
      if (++call.followed > MAX_REFERENCES) fail('limit', 'is circular, or one of too many');
      return run(scope.find(key), call) ?? fail('missing-message', 'is in no catalog');
    } catch (error) {
      call.depth = depth;
      note(call, scope, source, error, 'limit');
      return source;
    } finally {
      call.depth = depth;
    }
  };

export const writeTag = ({ source, name, children }: Tag, inner: Rendered): string =>
  children ? `${source}${inner}</${name}>` : source;

/** Also adds each placeholder to `appearances`, in order. */
export const compileMessage = (message: string, scope: Scope, appearances?: Appearance[]): Piece => {
  const verbatim = blankOutVerbatim(message);

  const compileNode = (node: Node): Piece => {
    if (isString(node)) return node;
    if (node.type === 'reference') return compileReference(node, scope);
    if (node.type === 'tag') {
      const children = compileNodes(node.children);
      return (call: Call): Rendered => (call.output?.tag ?? writeTag)(node, run(children, call) as Rendered);
    }
    const style = styleOf(node, scope);
    const isBare = scope.options.isolate === false || node.source === message || verbatim[node.start] === ' ';
    appearances?.push([node, style]);
    return compileValue(node, scope, isBare ? leaveAlone : createIsolate(scope.dir === 'rtl'), style);
  };

  const compileNodes = (nodes: Node[] = []): Piece => {
    const pieces = nodes.map(compileNode);
    if (pieces.length < 2) return pieces[0] ?? '';
    return (call: Call): Rendered => {
      if (call.output) return call.output.join(pieces.map((piece: Piece): Rendered => run(piece, call) as Rendered));
      let text = '';
      for (const piece of pieces) text += run(piece, call);
      return text;
    };
  };

  return compileNodes(parseMessage(message));
};
