// Compiles a message's tree to closures.
import { type ErrorCode, SayfError } from '../base/error.js';
import { MAX_REFERENCE_DEPTH, MAX_REFERENCES } from '../base/limits.js';
import { isObject, isString } from '../base/objects.js';
import { parseMessage } from '../syntax/parse.js';
import type { Node, Placeholder, Reference, Tag } from '../syntax/tree.js';
import { type Call, type Compiled, type Isolate, messageOf, note, type Rendered, run, type Scope } from './call.js';
import { blankOutVerbatim, isolateIn, leaveAlone } from './isolate.js';
import { compileRead, styleOf } from './placeholder.js';

type Piece = string | ((call: Call) => Rendered);

/** Notes that a placeholder's value is absent or unfit, and gives the placeholder as written. */
export function noteValue(call: Call, scope: Scope, source: string, value: unknown): string {
  if (value == null) note(call, scope, 'missing-value', `${source} has no value; pass one, or mend the name`);
  else note(call, scope, 'bad-value', `${source} cannot show this ${typeof value}; mend the value or the style`);
  return source;
}

/** Notes what a style, a getter or a limit threw. */
export function noteThrown(call: Call, scope: Scope, source: string, error: unknown): ErrorCode {
  const code = !(error instanceof SayfError) ? 'bad-value' : error.code === 'bad-format' ? 'bad-style' : error.code;
  note(call, scope, code, `${source}: ${messageOf(error)}`, error);
  return code;
}

function compileValue(node: Placeholder, scope: Scope, isolate: Isolate, style = styleOf(node, scope.voice)): Piece {
  const read = compileRead(node);
  return (call: Call): Rendered => {
    const { output } = call;
    try {
      const value = read(call.values);
      let text = value == null || Number.isNaN(value) ? undefined : style.show(value, call, isolate);
      if (output?.takesObjects && isObject(value) && !(value instanceof Date)) text ??= '';
      if (text === undefined) return noteValue(call, scope, node.source, value);
      return output ? output.value(node, value, text) : text;
    } catch (error) {
      const auto = scope.voice.style('auto');
      const showsAsAuto = noteThrown(call, scope, node.source, error) === 'bad-style' && style !== auto;
      return showsAsAuto ? (run(compileValue(node, scope, isolate, auto), call) as Rendered) : node.source;
    }
  };
}

function compileReference({ key, source }: Reference, scope: Scope): Piece {
  return (call: Call): Rendered => {
    if (call.followed > MAX_REFERENCES) return source;
    if (++call.followed > MAX_REFERENCES || call.depth >= MAX_REFERENCE_DEPTH) {
      call.followed = MAX_REFERENCES + 1;
      note(call, scope, 'limit', `${source}: references are circular, too deep or too many`);
      return source;
    }
    call.depth++;
    const rendered = run(scope.voice.find(key), call);
    call.depth--;
    if (call.followed > MAX_REFERENCES) return source;
    if (rendered === undefined)
      note(call, scope, 'missing-message', `${source} is in no catalog; add it, or mend the key`);
    return rendered ?? source;
  };
}

export const writeTag = ({ source, name, children }: Tag, inner: Rendered): string =>
  children ? `${source}${inner}</${name}>` : source;

const compileTag =
  (tag: Tag, children: Piece): Piece =>
  (call: Call): Rendered => {
    const inner = run(children, call) as Rendered;
    return call.output ? call.output.tag(tag, inner) : writeTag(tag, inner);
  };

function compileSequence(pieces: Piece[]): Piece {
  if (pieces.length < 2) return pieces[0] ?? '';
  return (call: Call): Rendered => {
    if (call.output) return call.output.join(pieces.map((piece: Piece): Rendered => run(piece, call) as Rendered));
    let text = '';
    for (const piece of pieces) text += isString(piece) ? piece : piece(call);
    return text;
  };
}

/** A message past a limit shows as it is written, and passes its translation over. */
export const compileRefusal =
  (text: string, scope: Scope, problem: string): Compiled =>
  (call: Call): string => {
    note(call, scope, 'limit', problem);
    return text;
  };

/** Also adds each placeholder to `placeholders`, in order. */
export function compileMessage(message: string, scope: Scope, placeholders?: Placeholder[]): Compiled {
  const { options, language } = scope.voice;
  let verbatim: string | undefined;
  const compileNode = (node: Node): Piece => {
    if (isString(node)) return node;
    if (node.type === 'reference') return compileReference(node, scope);
    if (node.type === 'tag') return compileTag(node, compileNodes(node.children));
    placeholders?.push(node);
    verbatim ??= blankOutVerbatim(message);
    const isBare = options.isolate === false || node.source === message || verbatim[node.start] === ' ';
    return compileValue(node, scope, isBare ? leaveAlone : isolateIn[language.dir]);
  };
  const compileNodes = (nodes: Node[] = []): Piece => compileSequence(nodes.map(compileNode));
  try {
    return compileNodes(parseMessage(message));
  } catch (error) {
    return compileRefusal(message, scope, messageOf(error));
  }
}
