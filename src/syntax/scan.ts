import { SayfError } from '../base/error.js';
import { MAX_MESSAGE_LENGTH } from '../base/limits.js';
import { readDirective } from './directive.js';
import type { Placeholder, Token } from './tree.js';

// Names are matched loosely here and judged by `isName`: a pattern with all of Unicode's letters is slow to compile.
// Groups: 1 argument number, 2 Ruby's name, 3 what follows them, 4 closing slash, 5 name, 6 style, 7 slash, 8 key.
const TOKEN =
  /%%|%(?:([1-9]\d*)\$|<([\w.\x80-\uffff-]+)>)?([-+#'\d*$.]*(?:hh?|ll?|[Lqjzt])?[diufFeEgGxXobBcs])|<(\/?)([\w.\x80-\uffff-]+)(?::([\w.\x80-\uffff-]+|%[^<>]*)|( ?\/))?>|<@([^\s<>][^<>]*)>/g;
const DIRECTIVE =
  /^%([-+0#']*)(\*(?:[1-9]\d*\$)?|[1-9]\d*)?(?:\.(\*(?:[1-9]\d*\$)?|\d*))?(?:hh?|ll?|[Lqjzt])?([diufFeEgGxXobBcs])$/;
const URLS = /(?::\/\/|www\.|mailto:|tel:)[^\s"]*/g;

export const isName = (text: string): boolean =>
  !/(^|\.)(\.|$)/.test(text) && (/^[\w.-]+$/.test(text) || /^[\p{L}\p{M}\p{N}_.-]+$/u.test(text));

/** The text with spaces in place of whatever `pattern` matches, so that a position can be looked up at once. */
export const blankOut = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (match: string): string => ' '.repeat(match.length));

export const blankOutUrls = (text: string): string => blankOut(text, URLS);

/** Finds the placeholders, tags and escapes of a message, in order. All that lies between them is text. */
export function scanMessage(message: string): Token[] {
  if (message.length > MAX_MESSAGE_LENGTH) {
    throw new SayfError('limit', `a message may have ${MAX_MESSAGE_LENGTH} characters`);
  }
  let nextIndex = 0;
  const takeIndex = (): number => nextIndex++;
  // Only now is it known which `<x>` are values, and so which percent signs follow a value and take no argument.
  return findTokens(message).filter((token: Token, position: number, tokens: Token[]): boolean => {
    if (token.type !== 'value') return true;
    const { start, source, name, style } = token;
    const spec = DIRECTIVE.exec(style ?? source.replace(/^%\d+\$/, '%'));
    if (!spec) return true;
    const [, flags = '', width, precision, letter = ''] = spec;
    const before = tokens[position - 1];
    const followsValue =
      before?.type === 'value' && before.source[0] === '<' && before.start + before.source.length === start;
    const followsNumber = followsValue || /\p{Nd}/u.test(message.charAt(start - 1));
    if (followsNumber && !name && token.index === undefined && !width && !precision) return false;
    token.directive = readDirective(flags, width, precision, letter, takeIndex);
    if (!name) token.index ??= takeIndex();
    return true;
  });
}

function findTokens(message: string): Token[] {
  const tokens: Token[] = [];
  const unclosed: Placeholder[] = [];
  const unclosedByName = new Map<string | undefined, number>();
  const count = (name: string | undefined, change: number): unknown =>
    unclosedByName.set(name, (unclosedByName.get(name) ?? 0) + change);
  let outsideUrls: string | undefined;

  for (let match = TOKEN.exec(message); match; match = TOKEN.exec(message)) {
    const [source, number, rubyName, spec, closing, name = '', style, slash, key] = match;
    const start = match.index;
    if (spec) {
      outsideUrls ??= blankOutUrls(message);
      const [, flags = '', width, , letter] = DIRECTIVE.exec(`%${spec}`) ?? [];
      // Rules 1, 3 and 4 of docs/messages.md, "Percent signs in prose".
      const isProse =
        !letter ||
        (flags.includes('-') && !width) ||
        (rubyName && (flags.includes("'") || !isName(rubyName))) ||
        (!number && /[^dfs][a-zA-Z]/.test(letter + message.charAt(TOKEN.lastIndex))) ||
        (outsideUrls[start] === ' ' && /^%[\da-f]{2}/i.test(message.slice(start, start + 3)));
      if (isProse) TOKEN.lastIndex = start + 1;
      else if (rubyName) tokens.push({ type: 'value', start, source, name: rubyName, style: `%${spec}` });
      else tokens.push({ type: 'value', start, source, index: number ? +number - 1 : undefined });
    } else if (key) {
      tokens.push({ type: 'reference', start, source, key });
    } else if (source === '%%' || source === '<lt>' || source === '<blank>') {
      tokens.push({ type: 'escape', start, source, text: name === 'blank' ? '' : source.charAt(0) });
    } else if (!isName(name) || (style && style[0] !== '%' && !isName(style))) {
      TOKEN.lastIndex = start + 1;
    } else if (closing) {
      if (style || slash || !unclosedByName.get(name)) {
        TOKEN.lastIndex = start + 1;
        continue;
      }
      let opening: Placeholder;
      do {
        opening = unclosed.pop() as Placeholder;
        count(opening.name, -1);
      } while (opening.name !== name);
      Object.assign(opening, { type: 'tag', children: [] });
      tokens.push({ type: 'end', start, source, name });
    } else {
      const token = { type: slash || source === '<br>' ? 'tag' : 'value', start, source, name, style } as Placeholder;
      tokens.push(token);
      if (!style && !slash) {
        unclosed.push(token);
        count(name, 1);
      }
    }
  }
  return tokens;
}
