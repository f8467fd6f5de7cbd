// Compiles an entry: a message, or a choice among entries.
import { fail } from '../base/error.js';
import { MAX_NESTING } from '../base/limits.js';
import { isString, readProperty } from '../base/objects.js';
import { isNumber, isNumeric, toNumeric, toText } from '../printf/values.js';
import { isPluralForm, readChoice } from '../syntax/catalog.js';
import { type Call, type Compiled, note, type Rendered, run, type Scope } from './call.js';
import { type Appearance, compileMessage } from './message.js';
import { readValue, styleOf } from './placeholder.js';
import { DEFAULT_NUMBERS } from './styles.js';

const onlyNumberIn = (values: unknown): unknown => {
  const all = Object.values(values ?? {}).concat(readProperty(values, 'args'));
  const [number, another] = all.filter(all.some(isNumber) ? isNumber : isNumeric);
  return another === undefined ? number : undefined;
};

/** Throws for an entry past a limit, or of the wrong type. */
export const compileEntry = (entry: unknown, scope: Scope, depth = 0, appearances?: Appearance[]): Compiled => {
  if (entry === '' || entry === null) return (): undefined => undefined;
  if (isString(entry)) return compileMessage(entry, scope, appearances);
  if (depth >= MAX_NESTING) fail('limit', 'choices nest too deep');
  const { by, forms: written } = readChoice(entry) ?? fail('bad-catalog', 'needs text in quotes');

  // Keyed by name, and `=2` also by its number.
  const forms = new Map<unknown, Compiled>();
  const inOther: Appearance[] = [];
  let needsValue = false;
  for (const [name, form] of written) {
    const compiled = compileEntry(form, scope, depth + 1, name === 'other' ? inOther : undefined);
    forms.set(name, compiled).set(+name.replace('=', ''), compiled);
    needsValue ||= name !== 'other' && isPluralForm(name);
  }
  const ownStyle = by && styleOf(by, scope);
  const select = scope.plurals(by?.style === 'ordinal' ? 'ordinal' : 'cardinal');

  const choose = (call: Call): Compiled | undefined => {
    const { values } = call;
    const count = by ? readValue(values, by) : readProperty(values, 'count');
    // The short form chooses by `count` or, in a call without one, by the only number among the values.
    const value = by ? count : (count ?? onlyNumberIn(values));
    if (value == null && !needsValue) return undefined;
    if (!isNumber(value) && (forms.has(toText(value)) || !isNumeric(value))) return forms.get(toText(value));
    // In the short form a number counts as it is shown at its first appearance in `other`.
    const style =
      ownStyle ??
      inOther.find(
        ([node]: Appearance) =>
          readValue(values, node) === value && (count == null || (node.name ?? 'count') === 'count'),
      )?.[1];
    const number = toNumeric(value);
    const asShown = style?.asShown ?? (isString(number) ? undefined : scope.style(DEFAULT_NUMBERS).asShown);
    return forms.get(Number(number)) ?? forms.get(select(asShown?.(number, call) ?? number));
  };

  return (call: Call): Rendered | undefined => {
    let form: Compiled | undefined;
    try {
      form = choose(call);
    } catch (error) {
      note(call, scope, by?.source ?? '<count>', error);
    }
    return run(form ?? forms.get('other'), call);
  };
};
