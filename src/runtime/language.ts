// Looks things up in a language's catalogs. They are read where they lie, so loading one costs nothing.
import { fail, type SayfError } from '../base/error.js';
import { MAX_NESTING } from '../base/limits.js';
import { type Hash, isObject, readProperty } from '../base/objects.js';
import type { LocaleTag } from '../locale/tags.js';
import { hasText, isNote, isPluralForm, isReservedKey, type NumberOverrides } from '../syntax/catalog.js';
import { type Compiled, errorAt, type Voice } from './call.js';

export interface Language extends LocaleTag {
  /** The first one wins. */
  catalogs: Hash[];
  /** Answers for every key, in place of the catalogs' messages: i18next finds its own, for each call. */
  compile?(voice: Voice, key: string): Compiled;
}

// Keys may be long sentences; looking for a group at each of their full stops would cost the square of their length.
const MAX_GROUP_NAME = 1000;

/** The translated entry of a dotted key, whether the group nests it, holds it whole or mixes both. */
export const findEntry = (group: Hash, key: string, depth = 0): unknown => {
  if (depth > MAX_NESTING) fail('limit', `it nests groups deeper than ${MAX_NESTING}`);
  const child = (name: string): unknown =>
    isNote(group, name) || (Array.isArray(group) ? name === 'length' : !depth && isReservedKey(name))
      ? undefined
      : readProperty(group, name);
  const whole = child(key);
  // A number or a boolean is taken too, so that compiling it reports the slip.
  if (hasText(whole) || (whole && !isObject(whole))) return whole;
  for (let dot = key.indexOf('.'); dot >= 0 && dot < MAX_GROUP_NAME; dot = key.indexOf('.', dot + 1)) {
    const inner = child(key.slice(0, dot));
    const rest = key.slice(dot + 1);
    const entry = isObject(inner) ? findEntry(inner, rest, depth + 1) : undefined;
    // A choice replaces an older one whole, so a form that it lacks is not looked for further.
    if (entry !== undefined || (isPluralForm(rest) && isObject(inner) && hasText(inner))) return entry ?? '';
  }
  return undefined;
};

/** The first result that `read` gives for any of the catalogs. */
export const findIn = (catalogs: Hash[], read: (catalog: Hash) => unknown): unknown => {
  let found: unknown;
  for (const catalog of catalogs) found ??= read(catalog);
  return found;
};

export const catalogsOf = (languages: Language[]): Hash[] =>
  languages.flatMap((language: Language): Hash[] => language.catalogs);

const NUMBER_FIELD = /^((group|decimal|minus)"|digits"[a-z]{3,8}"|minimumGrouping\d|grouping[tf])/;

/** The first `$number` of these languages, less its faulty fields, which are reported. */
export const readOverrides = (
  languages: Language[],
  locale: string,
  onError: (error: SayfError) => void,
): NumberOverrides => {
  const overrides: Hash = {};
  for (const [name, value] of Object.entries(findIn(catalogsOf(languages), (catalog: Hash) => catalog.$number) ?? {})) {
    if (NUMBER_FIELD.test(name + JSON.stringify(value))) overrides[name] = value;
    else onError(errorAt('bad-catalog', `its "${name}" is unknown or of the wrong type`, locale, '$number'));
  }
  return overrides;
};
