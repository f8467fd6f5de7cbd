import { fail } from '../base/error.js';
import { MAX_MESSAGE_LENGTH } from '../base/limits.js';
import { readDirective } from './directive.js';
import type { Placeholder, Tag, Token } from './tree.js';

// Names are matched loosely and then judged by `isName`: a pattern with all of Unicode's letters is slow to compile.
const NAME = '[\\w.\\x80-\\uffff-]+';
const SPEC =
  "([-+0#']*)(\\*(?:[1-9]\\d*\\$)?|[1-9]\\d*)?(?:\\.(\\*(?:[1-9]\\d*\\$)?|\\d*))?(?:hh?|ll?|[Lqjzt])?([diufFeEgGxXobBcs])";

// The rules are those of docs/messages.md, "Percent signs in prose".
const tokenPattern = (): RegExp =>
  new RegExp(
    `%%|<@([^\\s<>][^<>]*)>|<(/?)(${NAME})(?::(${NAME}|%[^<>]*)|( ?/))?>` +
      // Rule 1: Ruby's spelling takes no `'`, and `-` needs a width.
      `|%(?:([1-9]\\d*)\\$|<(${NAME})>(?![-+0#]*'))?(?![+0#']*-(?![-+0#']*[1-9*]))(${SPEC})` +
      // Rule 3: a letter may follow only `d`, `f`, `s` or a numbered directive.
      '(?:(?<=[dfs]|\\$[^%]*)|(?![a-zA-Z]))',
    'g',
  );
const directivePattern = (): RegExp => new RegExp(`^%(?:[1-9]\\d*\\$)?${SPEC}$`);

// Made by marked calls, so that a bundle without messages leaves them out.
const TOKEN = /* @__PURE__ */ tokenPattern();
const DIRECTIVE = /* @__PURE__ */ directivePattern();

const ESCAPES: Record<string, string> = { '%%': '%', '<lt>': '<', '<blank>': '' };

export const isName = (text: string): boolean =>
  !/^$|^\.|\.\.|\.$/.test(text) && !(/[^\w.-]/.test(text) && /[^\p{L}\p{M}\p{N}_.-]/u.test(text));

/** The text with spaces in place of whatever `pattern` matches, so that a position can be looked up at once. */
export const blankOut = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (match: string): string => ' '.repeat(match.length));

export const blankOutUrls = (text: string): string => blankOut(text, /(:\/\/|www\.|mailto:|tel:)[^\s"]*/g);

/** Finds the placeholders, tags and escapes of a message, in order. All that lies between them is text. */
export const scanMessage = (message: string): Token[] => {
  if (message.length > MAX_MESSAGE_LENGTH) fail('limit', `it is longer than ${MAX_MESSAGE_LENGTH} characters`);
  const outsideUrls = blankOutUrls(message);
  const tokens: Token[] = [];
  const unclosed: Token[] = [];
  const unclosedCounts: Record<string, number> = Object.create(null);

  for (const match of message.matchAll(TOKEN)) {
    const [source, key, closing, bracketed, style, slash, number, name = bracketed as string, spec] = match;
    const start = match.index;
    const text = ESCAPES[source];
    const isEmptyTag = slash || source === '<br>';
    const type = key ? 'reference' : text !== undefined ? 'escape' : closing ? 'end' : isEmptyTag ? 'tag' : 'value';
    const index = number && +number - 1;
    const token = { type, start, source, key, text, name, index, style: name && spec ? `%${spec}` : style } as Token;
    if (name && !isName(/^[^%]/.test(style ?? '') ? `${name}.${style}` : name)) continue;
    // Rule 4.
    if (outsideUrls[start] === ' ' && /^%[\da-f]{2}/i.test(message.slice(start, start + 3))) continue;
    if (closing) {
      if (style || slash || !unclosedCounts[name]) continue;
      // Whatever was opened since stays a value.
      let opening: Tag;
      do {
        opening = unclosed.pop() as Tag;
        (unclosedCounts[opening.name] as number)--;
      } while (opening.name !== name);
      Object.assign(opening, { type: 'tag', children: [] });
    } else if (source === `<${name}>` && text === undefined) {
      unclosed.push(token);
      unclosedCounts[name] = (unclosedCounts[name] ?? 0) + 1;
    }
    tokens.push(token);
  }

  let nextIndex = 0;
  const takeIndex = (): number => nextIndex++;
  let valueEnd = -1;
  // Only now is it known which `<x>` are values, and so which percent signs follow one.
  return tokens.filter((token: Token): boolean => {
    const { type, start, source, name, index, style = source } = token as Placeholder;
    const [, flags = '', width, precision, letter] = DIRECTIVE.exec(style) ?? [];
    if (type === 'value' && source[0] === '<') valueEnd = start + source.length;
    if (!letter) return true;
    // Rule 2.
    const isBare = !name && index === undefined && !width && !precision;
    if (isBare && (start === valueEnd || /\p{Nd}/u.test(message.charAt(start - 1)))) return false;
    Object.assign(token, {
      directive: readDirective(flags, width, precision, letter, takeIndex),
      index: name ? undefined : (index ?? takeIndex()),
    });
    return true;
  });
};
