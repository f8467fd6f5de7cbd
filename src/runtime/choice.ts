// Compiles an entry: a message, or a choice among entries.
import { fail } from '../base/error.js';
import { MAX_NESTING } from '../base/limits.js';
import { isString, readProperty } from '../base/objects.js';
import { canBeText, isNumber, isNumeric, refuse, toNumeric, toText } from '../printf/values.js';
import { isPluralForm, readChoice } from '../syntax/catalog.js';
import type { Placeholder } from '../syntax/tree.js';
import { type Body, runBody } from './body.js';
import { type Call, type Choose, note, type Rendered, type Voice } from './call.js';
import { compileMessage } from './message.js';
import { readValue, styleOf } from './placeholder.js';
import { DEFAULT_NUMBERS } from './styles.js';

const onlyNumberIn = (values: unknown): unknown => {
  const all = Object.values(values ?? {}).concat(readProperty(values, 'args'));
  const [number, another] = all.filter(all.some(isNumber) ? isNumber : isNumeric);
  return another === undefined ? number : undefined;
};

/** The names of a choice's forms, and what it chooses by; in the short form, the placeholders of `other` instead. */
type Description = [names: string[], placeholders: Placeholder[], isShort: boolean];

export const compileChooser = ([names, placeholders, isShort]: Description, voice: Voice): Choose => {
  // By name, and for `=2` also by its number.
  const positions = new Map<unknown, number>();
  for (const [position, name] of names.entries()) positions.set(name, position).set(+name.replace('=', ''), position);
  const needsValue = names.some((name: string): boolean => name !== 'other' && isPluralForm(name));
  const by = isShort ? undefined : placeholders[0];
  const cardinal = voice.plurals('cardinal');
  const appearances = placeholders.map((placeholder: Placeholder) => ({
    name: placeholder.name,
    index: placeholder.index,
    asShown: styleOf(placeholder, voice).asShown,
    select: placeholder.style === 'ordinal' ? voice.plurals('ordinal') : cardinal,
  }));

  const choose = (call: Call): number | undefined => {
    let shown = by && appearances[0];
    const count = shown ? readValue(call, shown.name, shown.index) : readProperty(call.values, 'count');
    // The short form chooses by `count` or, in a call without one, by the only number among the values.
    const value = by ? count : (count ?? onlyNumberIn(call.values));
    if (value == null && !needsValue) return undefined;
    if (!isNumber(value)) {
      if (!canBeText(value)) refuse(value, 'a number or a word');
      const word = positions.get(toText(value));
      if (word !== undefined || !isNumeric(value)) return word;
    }
    // In the short form a number counts as it is shown at its first appearance in `other`.
    for (const appearance of appearances) {
      const { name, index } = appearance;
      if (!shown && (count == null || !name || name === 'count') && readValue(call, name, index) === value)
        shown = appearance;
    }
    const number = toNumeric(value);
    const asShown = shown?.asShown ?? (isString(number) ? undefined : voice.style(DEFAULT_NUMBERS).asShown);
    return (
      positions.get(Number(number)) ?? positions.get((shown?.select ?? cardinal)(asShown?.(number, call) ?? number))
    );
  };

  return (call: Call): number | undefined => {
    let position: number | undefined;
    try {
      position = choose(call);
    } catch (error) {
      note(call, voice, by?.source ?? '<count>', error);
    }
    return position ?? positions.get('other');
  };
};

/** Throws for an entry past a limit, or of the wrong type. */
export const compileEntry = (entry: unknown, voice: Voice, depth = 0, placeholders?: Placeholder[]): Body => {
  if (entry === '' || entry === null) return undefined;
  if (isString(entry)) return compileMessage(entry, voice, placeholders);
  if (depth >= MAX_NESTING) fail('limit', `it nests choices deeper than ${MAX_NESTING}`);
  const { by, forms } = readChoice(entry) ?? fail('bad-catalog', 'it needs text in quotes');
  const inOther: Placeholder[] = [];
  // A form is compiled when it is first taken. Only the short form's `other` is needed sooner, to choose.
  const compiled: Body[] = forms.map(([name, form], position: number): Body => {
    if (!by && name === 'other') return compileEntry(form, voice, depth + 1, inOther);
    return (call: Call): Rendered | undefined => {
      compiled[position] = compileEntry(form, voice, depth + 1);
      return runBody(compiled[position], call);
    };
  });
  const description: Description = [forms.map(([name]) => name), by ? [by] : inOther, !by];
  return { choose: voice.chooser(JSON.stringify(description)), forms: compiled };
};
