// One file, from its bytes to the keys that it uses.
import { readText } from '../../files/decode.js';
import { FileError, type Position } from '../../files/place.js';
import { MARKUP_FILE } from '../code/files.js';
import { createLocator } from '../code/lines.js';
import { fieldsOf, keyName, lastName, type Node, type NodeOf, stringOf } from '../code/nodes.js';
import { CodeError, dialectOf, parseCode, TOO_DEEP } from '../code/parse.js';
import { type Scope, walk } from '../code/scope.js';
import type { Script } from '../code/script.js';
import { readSvelte } from '../code/svelte.js';
import { readVue } from '../code/vue.js';
import { namespacesOf, productOf } from './factories.js';
import { type Found, findInCall, findInElement } from './find.js';
import { attachNotes } from './notes.js';
import type { Scoped } from './strings.js';
import { Translators } from './translators.js';
import type { FileScan, Problem, Setup, Use } from './use.js';

const STEM = /^[\w.:-]+[._:]$/;
const I18NEXT_MODULES = ['i18next', 'react-i18next', 'next-i18next', 'i18next-vue', 'sayf/i18next'];
const WANTED = new Set(
  'Literal TemplateElement Property CallExpression JSXElement AssignmentExpression PropertyDefinition'.split(' '),
);
const SETUP_OPTIONS = new Set(['defaultNS', 'fallbackNS', 'nsSeparator']);

const emptyScan = (): FileScan => ({ uses: [], origins: [], strings: new Set(), stems: [], setup: {} });

/** Why a file could not be read, as a problem at its place. Any other error is thrown on. */
export function toProblem(error: unknown, file: string, locate: (offset: number) => Position): Problem {
  if (error instanceof CodeError) return { file, ...locate(error.offset), message: error.message };
  if (error instanceof RangeError) return { file, line: 1, column: 1, message: TOO_DEEP };
  if (!(error instanceof FileError)) throw error;
  return { ...error.place, file, message: error.message.replace(/^.*?:\d+:\d+: /s, '') };
}

/** `file` is the path as places name it. A file that cannot be read gives a `problem`. */
export function scanFile(path: string, file: string, functions: readonly string[]): FileScan {
  let text = '';
  let script: Script | undefined;
  try {
    const decoded = readText(path);
    text = decoded.text;
    if (MARKUP_FILE.test(path)) return { ...emptyScan(), strings: quotedIn(text) };
    script = /\.vue$/i.test(path) ? readVue(path, text) : /\.svelte$/i.test(path) ? readSvelte(path, text) : undefined;
    script ??= { code: text, dialect: dialectOf(path), origin: (offset: number): number => offset };
    const scan = scanScript(script, file, createLocator(text), functions);
    const isGuessed = decoded.warning && scan.uses.find(({ key, note }: Use): boolean => /[^\0-\x7f]/.test(key + note));
    const message = `The file is not UTF-8, so it was read as ${decoded.encoding}. Save it as UTF-8.`;
    return isGuessed ? { ...scan, warning: { file, line: isGuessed.line, column: isGuessed.column, message } } : scan;
  } catch (error) {
    if (MARKUP_FILE.test(path)) return emptyScan();
    const locate = (offset: number): Position => createLocator(text)(script?.origin(offset) ?? offset);
    return { ...emptyScan(), strings: quotedIn(text), problem: toProblem(error, file, locate) };
  }
}

/** Whatever stands between two quotes of one kind, since without a parser it is not known which ones pair up. */
const quotedIn = (text: string): Set<string> =>
  new Set(["'", '"', '`'].flatMap((quote: string): string[] => text.split(quote).slice(1, -1)));

function readSetup(setup: Setup, { key, computed, value }: NodeOf<'Property'>, scope: Scope): void {
  const name = keyName(key, computed);
  if (name === 'defaultNS') setup.defaultNamespace ??= namespacesOf(value, scope)?.[0];
  else if (name === 'fallbackNS') setup.fallbackNamespaces ??= namespacesOf(value, scope) ?? undefined;
  else if (value.type === 'Literal' && value.value === false) setup.keepsColons = true;
}

function scanScript(
  script: Script,
  file: string,
  locate: (offset: number) => Position,
  functions: readonly string[],
): FileScan {
  const { program, comments } = parseCode(script.code, script.dialect);
  const scan = emptyScan();
  const seen: Scoped[] = [];
  const strings = new Map<number, string>();
  const addString = ({ start }: Node, text: string | null | undefined, isStart: boolean): void => {
    if (!text) return;
    strings.set(start, text);
    if (isStart && STEM.test(text)) scan.stems.push(text);
  };
  const top = walk(program, (node: Node, scope: Scope, type: Node['type']): void => {
    if (!WANTED.has(type)) return;

    switch (node.type) {
      case 'Literal':
        addString(node, stringOf(node), node.parent?.type === 'BinaryExpression');
        break;
      case 'TemplateElement':
        addString(node, node.value.cooked, !node.tail);
        break;

      case 'Property':
        if (SETUP_OPTIONS.has(keyName(node.key, node.computed) ?? '')) seen.push({ node, scope });
        break;
      case 'CallExpression':
      case 'JSXElement':
      case 'AssignmentExpression':
      case 'PropertyDefinition':
        seen.push({ node, scope });
    }
  });

  const translators = new Translators(script.code, functions);
  for (const { node, scope } of seen) {
    if (node.type === 'Property') readSetup(scan.setup, node, scope);
    else translators.learn(node, scope);
    const product = node.type === 'CallExpression' && productOf(node, lastName(node.callee), scope);
    if (product) scan.origins.push(product.origin);
  }
  const found = seen
    .flatMap((each: Scoped): Found[] => findIn(each, translators))
    .sort((a, b): number => a.offset - b.offset);
  for (const { offset, key } of found) if (strings.get(offset) === key) strings.delete(offset);
  scan.strings = new Set(strings.values());
  scan.setup.hasI18next = I18NEXT_MODULES.some((name: string): boolean => scan.strings.has(name));
  const own = top.bindings?.get('t');
  const origin = own && translators.originOf(own.node, top);
  if (origin && !origin.from) scan.shared = { file, origin };
  const placeOf = (offset: number): Position => locate(script.origin(offset));
  attachNotes(found, comments, script.code, (offset: number): number => placeOf(offset).line);
  scan.uses = found.map(({ offset, key, isBuilt, isOptional, details, note }: Found): Use => {
    const { line, column } = placeOf(offset);
    const { origin, count, given, defaults, hasContext } = details;
    // Spelt out, since spreading objects of many shapes would take a tenth of a run.
    return { file, line, column, key, isBuilt, isOptional, note, origin, count, given, defaults, hasContext };
  });
  if (script.unread) {
    for (const text of quotedIn(script.unread.text)) scan.strings.add(text);
    scan.uses.push({ key: '', isBuilt: true, origin: {}, file, ...locate(script.unread.offset) });
  }
  return scan;
}

function findIn({ node, scope }: Scoped, translators: Translators): Found[] {
  if (node.type === 'CallExpression') return findInCall(node, scope, translators);
  if (node.type !== 'JSXElement') return [];
  const { openingElement, children } = node;
  const isPlainElement = openingElement.name.type === 'JSXIdentifier' && /^[a-z]/.test(openingElement.name.name);
  return isPlainElement
    ? []
    : findInElement(openingElement.name, fieldsOf(openingElement), children, scope, translators);
}
