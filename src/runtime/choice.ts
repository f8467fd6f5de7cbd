// Compiles an entry: a message, or a choice among entries.
import { MAX_NESTING } from '../base/limits.js';
import { isObject, isString, readProperty } from '../base/objects.js';
import { isNumber, toNumeric, toText } from '../printf/values.js';
import { type Choice, isPluralForm, readChoice } from '../syntax/catalog.js';
import type { Placeholder } from '../syntax/tree.js';
import { type Call, type Compiled, type Rendered, run, type Scope, type Style, type Voice } from './call.js';
import { compileMessage, compileRefusal, noteThrown, noteValue } from './message.js';
import { compileRead, styleOf } from './placeholder.js';

/** A form is compiled when it is first taken. */
interface Form {
  entry: unknown;
  compiled?: Compiled;
}

/** The short form chooses by `count` or, in a call without one, by the only number among the values. */
function readCount(values: unknown): unknown {
  const count = readProperty(values, 'count');
  if (count != null || !isObject(values)) return count;
  const all = Object.values(values).concat(readProperty(values, 'args'));
  const numbers = all.filter(all.some(isNumber) ? isNumber : toNumeric);
  return numbers.length === 1 ? numbers[0] : undefined;
}

/** In the short form a number counts as it is shown at its first appearance in `other`. */
function compileFindStyle(placeholders: Placeholder[], voice: Voice): (count: unknown, values: unknown) => Style {
  const candidates = placeholders.map((node) => ({
    name: node.name,
    read: compileRead(node),
    style: styleOf(node, voice),
  }));
  return (count: unknown, values: unknown): Style => {
    for (const { name = 'count', read, style } of candidates) {
      if (read(values) === count && (name === 'count' || readProperty(values, 'count') == null)) return style;
    }
    return voice.style('auto');
  };
}

function compileChoice({ by, forms: written }: Choice, scope: Scope, depth: number): Compiled {
  const { voice } = scope;
  // Keyed by name, and an exact form by its number.
  const forms = new Map<unknown, Form>();
  let hasExact = false;
  let hasWords = false;
  let needsValue = false;
  for (const [name, entry] of written) {
    const isPlural = isPluralForm(name);
    const isExact = isPlural && name[0] === '=';
    forms.set(isExact ? +name.slice(1) : name, { entry, compiled: undefined });
    hasExact ||= isExact;
    hasWords ||= !isPlural;
    needsValue ||= isPlural && name !== 'other';
  }
  const placeholders: Placeholder[] = [];
  const other = forms.get('other');
  if (other && !by) other.compiled = compileEntry(other.entry, scope, depth, placeholders);
  const source = by?.source ?? '<count>';
  const read = by ? compileRead(by) : readCount;
  const ownStyle = by && styleOf(by, voice);
  const findStyle = compileFindStyle(placeholders, voice);

  const choose = (call: Call): Form | undefined => {
    const value = read(call.values);
    const word = isString(value) && forms.get(value);
    if (word) return word;
    const number = toNumeric(value);
    if (number !== undefined && !Number.isNaN(number)) {
      const exact = (hasExact && forms.get(Number(number))) || (hasWords && forms.get(`${number}`));
      if (exact) return exact;
      const style = ownStyle ?? findStyle(value, call.values);
      return forms.get(voice.plurals(!!style.isOrdinal)(style.count?.(number, call) ?? number));
    }
    const text = number ?? toText(value);
    if (!isString(text) && (needsValue || value != null)) noteValue(call, scope, source, value);
    return forms.get(text);
  };

  return (call: Call): Rendered | undefined => {
    let form = other;
    try {
      form = choose(call) ?? other;
    } catch (error) {
      noteThrown(call, scope, source, error);
    }
    if (!form) return undefined;
    form.compiled ??= compileEntry(form.entry, scope, depth);
    return run(form.compiled, call);
  };
}

export const untranslated = (): undefined => undefined;

export function compileEntry(entry: unknown, scope: Scope, depth = 0, placeholders?: Placeholder[]): Compiled {
  if (isString(entry)) return entry ? compileMessage(entry, scope, placeholders) : untranslated;
  const choice = readChoice(entry);
  if (!choice) return untranslated;
  if (depth < MAX_NESTING) return compileChoice(choice, scope, depth + 1);
  return compileRefusal(scope.key, scope, `choices may nest ${MAX_NESTING} deep`);
}
