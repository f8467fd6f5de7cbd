// Source text to a syntax tree.
import { type Comment, type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from 'oxc-parser';
import type { Node } from './nodes.js';

export type Dialect = 'jsx' | 'ts' | 'tsx';

export interface Parsed {
  program: Node;
  comments: Comment[];
}

/** Code that cannot be read. `offset` is within the text that was given. */
export class CodeError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

export const TOO_DEEP = 'The code nests too deep.';
// The native parser recurses, and ends the whole process at a few times this depth.
const MAX_BRACKET_DEPTH = 1500;

// Several times as fast as the default transfer, but it needs gigabytes of address space, which a system may refuse.
let rawTransfer = rawTransferSupported();

export const dialectOf = (file: string): Dialect =>
  /\.[cm]?ts$/i.test(file) ? 'ts' : /\.tsx$/i.test(file) ? 'tsx' : 'jsx';

function refuseDeepBrackets(text: string): void {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 40 || code === 91 || code === 123) depth++;
    else if (depth && (code === 41 || code === 93 || code === 125)) depth--;
    if (depth > MAX_BRACKET_DEPTH) throw new CodeError(TOO_DEEP, index);
  }
}

function attempt(text: string, options: ParserOptions): ParseResult {
  try {
    return parseSync('', text, { ...options, rawTransfer });
  } catch (error) {
    if (!rawTransfer) throw error;
    rawTransfer = /call stack/.test(`${error}`);
    return parseSync('', text, options);
  }
}

/** Throws `CodeError`. JavaScript is also tried as TypeScript, which covers parameter decorators and most of Flow. */
export function parseCode(text: string, lang: Dialect): Parsed {
  if (text.length > 2 * MAX_BRACKET_DEPTH) refuseDeepBrackets(text);
  const readings: ParserOptions[] = [
    { lang, sourceType: 'unambiguous' },
    { lang, sourceType: 'commonjs' },
    { lang: lang === 'jsx' ? 'tsx' : lang, sourceType: 'module' },
  ];
  let first: CodeError | undefined;
  for (const options of readings) {
    const result = attempt(text, options);
    const error = result.errors.find(({ severity }): boolean => severity === 'Error');
    if (!error) return result;
    const offset = Math.max(0, ...error.labels.map(({ start }): number => start));
    first ??= new CodeError(`The file does not parse: ${error.message.replace(/\.$/, '')}.`, offset);
  }
  throw first;
}
