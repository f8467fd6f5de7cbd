// The shape of a catalog: which of its objects are groups, choices and notes.
import { MAX_MESSAGE_LENGTH, MAX_NESTING } from '../base/limits.js';
import { type Hash, isObject, isString } from '../base/objects.js';
import { scanMessage } from './scan.js';
import type { Placeholder } from './tree.js';

/** One language's messages, as its JSON file holds them. */
export type Catalog = { readonly [key: string]: unknown };

/** A message or a choice. `''` and `null` are "not translated yet". */
export type Entry = string | null | { readonly [form: string]: Entry };

/** A catalog's `$number`. */
export interface NumberOverrides {
  group?: string;
  decimal?: string;
  minus?: string;
  digits?: string;
  minimumGrouping?: number;
  grouping?: boolean;
}

/** An entry of a catalog's `$styles`. */
export interface StyleDefinition {
  number?: Intl.NumberFormatOptions;
  date?: Intl.DateTimeFormatOptions;
  pattern?: string;
  offset?: number;
}

export interface Choice {
  /** What it chooses by. The short form has none. */
  by?: Placeholder;
  /** Its forms as written, without notes. */
  forms: [name: string, entry: unknown][];
}

export const isPluralForm = (name: string): boolean => /^(zero|one|two|few|many|other|=-?\d+(\.\d+)?)$/.test(name);

/** Whether a key at the top of a catalog is not a message. */
export const isReservedKey = (name: string): boolean => /^\$(number|styles|schema)$/.test(name);

export const isNote = (group: Hash, name: string): boolean =>
  name[0] === '@' && isObject(group[name]) && Object.hasOwn(group, name.slice(1));

const withoutNotes = (choice: Hash): Choice['forms'] =>
  Object.entries(choice).filter(([name]: [string, unknown]): boolean => name[0] !== '@');

/** Reads an object as a choice; anything else, a group included, gives `undefined`. */
export function readChoice(entry: unknown): Choice | undefined {
  if (!isObject(entry)) return undefined;
  const forms = withoutNotes(entry);
  const [name, inner] = forms[0] ?? [''];
  if (forms.length === 1 && isObject(inner) && name.length <= MAX_MESSAGE_LENGTH) {
    const [by] = scanMessage(name);
    if (by?.type === 'value' && by.source === name) return { by, forms: withoutNotes(inner) };
  }
  return name && forms.every(([form]: [string, unknown]): boolean => isPluralForm(form)) ? { forms } : undefined;
}

/** Whether any of an entry is translated. What nests past the limit counts, so that using it reports the limit. */
export const hasText = (entry: unknown, depth = 0): boolean =>
  isString(entry)
    ? entry !== ''
    : depth > MAX_NESTING ||
      !!readChoice(entry)?.forms.some(([, form]: [string, unknown]): boolean => hasText(form, depth + 1));
