// One walk over a tree, which links each node to its parent and learns what each name is bound to.
import { visitorKeys } from 'oxc-parser';
import { type FunctionNode, isFunction, keyName, lastName, type Node, type NodeOf } from './nodes.js';

export interface Binding {
  name: string;
  /** `item` is the variable of a loop or a `catch`. */
  kind: 'const' | 'variable' | 'parameter' | 'import' | 'item';
  /** The identifier that declares it. */
  node: Node;
  /** What it is set to or destructured from; for a parameter, its function. */
  value?: Node;
  /** The properties that lead from `value` to it. An import has the name that it is exported under. */
  path: (string | undefined)[];
  /** The module of an import. */
  from?: string;
  scope: Scope;
}

export interface Scope {
  node: Node;
  outer?: Scope;
  bindings?: Map<string, Binding>;
}

export function lookUp(scope: Scope, name: string): Binding | undefined {
  for (let around: Scope | undefined = scope; around; around = around.outer) {
    const binding = around.bindings?.get(name);
    if (binding) return binding;
  }
  return undefined;
}

type Origin = Omit<Binding, 'name' | 'node' | 'path'>;

function declare(home: Scope, pattern: Node | null, origin: Origin, path: Binding['path'] = []): void {
  const { kind, value, from, scope } = origin;
  switch (pattern?.type) {
    case 'Identifier':
      home.bindings ??= new Map();
      home.bindings.set(pattern.name, { name: pattern.name, kind, node: pattern, value, path, from, scope });
      break;
    case 'ObjectPattern':
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') declare(home, property.argument, origin, path);
        else declare(home, property.value, origin, [...path, keyName(property.key, property.computed)]);
      }
      break;
    case 'ArrayPattern':
      for (const [index, element] of pattern.elements.entries()) declare(home, element, origin, [...path, `${index}`]);
      break;
    case 'AssignmentPattern':
      declare(home, pattern.left, origin, path);
      break;
    case 'RestElement':
      declare(home, pattern.argument, origin, [...path, undefined]);
      break;
    case 'TSParameterProperty':
      declare(home, pattern.parameter, origin, path);
  }
}

function declareVariables(node: NodeOf<'VariableDeclaration'>, scope: Scope): void {
  let home = scope;
  while (node.kind === 'var' && home.outer && !isFunction(home.node)) home = home.outer;
  const isItem = node.parent?.type === 'ForOfStatement' || node.parent?.type === 'ForInStatement';
  const kind = isItem ? 'item' : node.kind === 'const' ? 'const' : 'variable';
  for (const { id, init } of node.declarations) declare(home, id, { kind, value: init ?? undefined, scope });
}

function enterFunction(node: FunctionNode, outer: Scope): Scope {
  const scope = { node, outer };
  declare(node.type === 'FunctionDeclaration' ? outer : scope, node.id, { kind: 'const', value: node, scope: outer });
  for (const parameter of node.params) declare(scope, parameter, { kind: 'parameter', value: node, scope });
  return scope;
}

const DECLARING = new Set(
  Object.keys(visitorKeys).filter((type) => /Function|Block|^For|Switch|Catch|Declaration$/.test(type)),
);

/** Declares what a node declares, and gives the scope of its children. */
function enter(node: Node, scope: Scope): Scope {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return enterFunction(node, scope);
    case 'BlockStatement':
      return isFunction(node.parent) ? scope : { node, outer: scope };
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'SwitchStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return { node, outer: scope };
    case 'CatchClause': {
      const inner = { node, outer: scope };
      declare(inner, node.param, { kind: 'item', scope: inner });
      return inner;
    }
    case 'VariableDeclaration':
      declareVariables(node, scope);
      break;
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      declare(scope, node.id, { kind: 'const', value: node, scope });
      break;
    case 'ImportDeclaration':
      for (const specifier of node.specifiers) {
        const path = specifier.type === 'ImportSpecifier' ? [lastName(specifier.imported)] : [];
        declare(scope, specifier.local, { kind: 'import', from: node.source.value, scope }, path);
      }
  }
  return scope;
}

type Children = Record<string, Node | (Node | null)[] | null | undefined>;

const KEYS = new Map(Object.entries(visitorKeys));

/**
 * Visits each node before its children, but not the names and closing tags of JSX. A name may be declared after its
 * use, so look names up when the walk is done.
 */
export function walk(program: Node, visit: (node: Node, scope: Scope, type: Node['type']) => void): Scope {
  function descend(node: Node, parent: Node | undefined, scope: Scope): void {
    // Nodes have hundreds of shapes, which makes each read of a property slow, so this one is read once.
    const { type } = node;
    if (type === 'JSXIdentifier' || type === 'JSXClosingElement') return;
    node.parent = parent;
    visit(node, scope, type);
    if (type === 'Literal' || type === 'JSXText') return;
    if (type === 'Identifier' && !(node as unknown as Children).typeAnnotation && !isFunction(parent)) return;
    const inner = DECLARING.has(type) ? enter(node, scope) : scope;
    for (const key of KEYS.get(type) ?? []) {
      const child = (node as unknown as Children)[key];
      if (!child) continue;
      if (!Array.isArray(child)) descend(child, node, inner);
      else for (const each of child) if (each) descend(each, node, inner);
    }
  }
  const top = { node: program };
  descend(program, undefined, top);
  return top;
}
