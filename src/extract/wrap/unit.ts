// One file, parsed and indexed for wrapping.
import { stringsOf } from '../calls/strings.js';
import { Translators } from '../calls/translators.js';
import { isFunction, lastName, type Node, type NodeOf, stringOf, unwrap } from '../code/nodes.js';
import { dialectOf, type Parsed, parseCode } from '../code/parse.js';
import { type Binding, lookUp, type Scope, walk } from '../code/scope.js';
import { addTo } from '../lists.js';
import { type Habits, habitsOf } from './spelling.js';

export interface Unit extends Parsed {
  path: string;
  text: string;
  /** Each node with its scope, parents before their children. */
  scopes: Map<Node, Scope>;
  top: Scope;
  /** Where each name is read. Those that the file does not declare are under their names. */
  references: Map<Binding | string, Node[]>;
  /** The functions that have JSX in them, and the program if it has any. */
  withJsx: Set<Node>;
  translators: Translators;
  habits: Habits;
}

function isReference(node: Node): node is NodeOf<'Identifier'> {
  const { parent } = node;
  if (node.type !== 'Identifier' || !parent) return false;
  if (parent.type === 'MemberExpression') return parent.computed || parent.object === node;
  return !('key' in parent && parent.key === node && 'computed' in parent && !parent.computed);
}

export function readUnit(path: string, text: string, functions: readonly string[]): Unit {
  const { program, comments } = parseCode(text, dialectOf(path));
  const scopes = new Map<Node, Scope>();
  const top = walk(program, (node: Node, scope: Scope): void => void scopes.set(node, scope));
  const translators = new Translators(text, functions);
  const references: Unit['references'] = new Map();
  const withJsx = new Set<Node>();
  for (const [node, scope] of scopes) {
    translators.learn(node, scope);
    if (isReference(node)) {
      const binding = lookUp(scope, node.name);
      if (binding?.node !== node) addTo(references, binding ?? node.name, node);
    } else if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
      for (let around: Scope | undefined = scope; around; around = around.outer) withJsx.add(around.node);
    }
  }
  return {
    path,
    text,
    program,
    comments,
    scopes,
    top,
    references,
    withJsx,
    translators,
    habits: habitsOf(text, [...scopes.keys()]),
  };
}

export const scopeOf = ({ scopes }: Unit, node: Node): Scope => scopes.get(node) as Scope;

export function functionAround(scope: Scope): Node | undefined {
  let around: Scope | undefined = scope;
  while (around && !isFunction(around.node)) around = around.outer;
  return around?.node;
}

/** Whether a name is somewhere called with a key. */
export const isCalledWithKey = (unit: Unit, name: Binding | string): boolean =>
  !!unit.references.get(name)?.some((node: Node): boolean => {
    const call = node.parent;
    const [key] = call?.type === 'CallExpression' && call.callee === node ? call.arguments : [];
    return (
      !!key &&
      unwrap(key).type !== 'Identifier' &&
      stringsOf(key, scopeOf(unit, key)).some(({ text }) => /\p{L}/u.test(text))
    );
  });

/** What a name was set to, or the type that it was given. */
export function definitionIn(unit: Unit, identifier: NodeOf<'Identifier'>): Node | undefined {
  const binding = lookUp(scopeOf(unit, identifier), identifier.name);
  if (!binding || binding.path.length) return undefined;
  const { node, kind, value } = binding;
  const annotation =
    'typeAnnotation' in node && node.typeAnnotation?.type === 'TSTypeAnnotation' ? node.typeAnnotation : undefined;
  return annotation?.typeAnnotation ?? (kind === 'parameter' ? undefined : value);
}

export const statementsOf = ({ program }: Unit): Node[] => (program as NodeOf<'Program'>).body;

export function exportsT(unit: Unit): boolean {
  const binding = unit.top.bindings?.get('t');
  const isOther = binding?.value && !binding.path.length && !unit.translators.originOf(binding.node, unit.top);
  return (
    !isOther &&
    statementsOf(unit).some((node: Node): boolean => {
      if (node.type === 'ExportNamedDeclaration') {
        const isDeclared = !!binding && node.start < binding.node.start && binding.node.end <= node.end;
        return (
          isDeclared ||
          node.specifiers.some(({ exported }): boolean => (lastName(exported) ?? stringOf(exported)) === 't')
        );
      }
      const code = node.type === 'ExpressionStatement' ? unit.text.slice(node.start, node.end) : '';
      return /^(module\.)?exports\.t\s*=|^module\.exports\s*=\s*\{([^{}]*,)?\s*t\s*[,:}]/.test(code);
    })
  );
}
