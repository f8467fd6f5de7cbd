// Which language's format strings a message is written in.
import { blankOutUrls } from '../../syntax/scan.js';
import { FIELD } from './braces.js';
import type { Message } from './catalog.js';
import { type Dialect, matchAt } from './convert.js';
import { PERCENT_PATTERNS, type PercentDialect } from './percent.js';

const LIKE_C = ['c', 'objc', 'php', 'perl', 'awk', 'lua', 'javascript', 'tcl', 'java-printf', 'sh-printf', 'go'];
const DIALECTS = new Map<string, Dialect>([
  ...LIKE_C.map((name: string): [string, Dialect] => [`${name}-format`, { percent: 'c' }]),
  ['python-format', { percent: 'python' }],
  ['ruby-format', { percent: 'ruby' }],
  ['python-brace-format', { hasBraces: true }],
  ['perl-brace-format', { hasBraces: true }],
]);

export const formatFlagsOf = ({ flags }: Message): string[] =>
  flags.filter((flag: string): boolean => flag.endsWith('-format')).map((flag) => flag.replace(/^possible-/, ''));

/** Whether each `%` starts a directive that prose, a URL or a date pattern would hardly hold. */
function readsAs(dialect: PercentDialect, text: string): boolean {
  const outsideUrls = blankOutUrls(text);
  for (let index = text.indexOf('%'); index >= 0; index = text.indexOf('%', index)) {
    const written = text[index + 1] === '%' ? '%%' : matchAt(PERCENT_PATTERNS[dialect], text, index)?.[0];
    if (!written) return false;
    const end = index + written.length;
    const isProse =
      /^%[^(<{]* |^%[^(<]*[aAbBnpCS]$|^%[-#']+[a-z]$/.test(written.replace(/^%'[df]$/, '')) ||
      (/^%I?m$/.test(written) && text.slice(index - 2, index) !== ': ') ||
      (/^%[^%ds]$/.test(written) && (/\d/.test(text.charAt(index - 1)) || /[a-z]{2}/.test(text.slice(end, end + 2)))) ||
      (outsideUrls[index] === ' ' && /^%[\dA-F]{2}/i.test(text.slice(index, index + 3)));
    if (isProse) return false;
    index = end;
  }
  return true;
}

/** Whether the text has a field, and no brace that `str.format` would refuse. */
function hasFields(text: string): boolean {
  let found = false;
  let position = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (index < position) continue;
    const isDoubled = text[index + 1] === brace;
    const field = isDoubled ? undefined : matchAt(FIELD, text, index)?.[0];
    // `${name}` is the shell's, `%{name}` Ruby's, and `{a: b}` prose.
    if (!isDoubled && (!field || /[$%]/.test(text.charAt(index - 1)) || field.includes(': '))) return false;
    found ||= !!field;
    position = index + (field?.length ?? 2);
  }
  return found;
}

/** What the msgid looks like, for an entry that has no flag. */
export function guessDialect({ id, plural = '' }: Message): Dialect {
  const texts = [id, plural];
  const percent = (['c', 'python', 'ruby'] as const).find(
    (dialect): boolean => texts.some((text) => text.includes('%')) && texts.every((text) => readsAs(dialect, text)),
  );
  return percent ? { percent } : { hasBraces: texts.some(hasFields) };
}

/** `flags` are those of the key in all files, and `isFlagged` tells whether the tool that made them sets flags at all. */
export function dialectOf(message: Message, flags: string[], isFlagged: boolean, remarks: Set<string>): Dialect {
  const known = flags.flatMap((flag: string): Dialect | [] => DIALECTS.get(flag) ?? []);
  const foreign = flags.find((flag: string): boolean => !flag.startsWith('no-') && !DIALECTS.has(flag));
  const guess = guessDialect(message);
  const percent = known.find((dialect: Dialect) => dialect.percent)?.percent;
  const hasBraces = known.some((dialect: Dialect) => dialect.hasBraces);
  // A text such as "{n}% done" gets both flags, and only one formatter.
  if (percent && hasBraces) return guess.percent ? { percent } : { hasBraces };
  if (known.length) return { percent, hasBraces };
  if (foreign) remarks.add(`Placeholders of ${foreign} are not converted, and stay text.`);
  if (flags.length) return {};
  // xgettext flags only printf's directives by default, and a plural is always formatted.
  if (!isFlagged || !guess.percent || message.plural !== undefined || /%[(<{]/.test(message.id)) return guess;
  remarks.add('It has no format flag, though other entries do, so its % stays text.');
  return {};
}
