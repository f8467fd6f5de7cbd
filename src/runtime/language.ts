// One language's catalogs, merged and indexed by full key.
import type { ErrorCode, SayfError } from '../base/error.js';
import { MAX_NESTING } from '../base/limits.js';
import { type Hash, isObject, isString } from '../base/objects.js';
import type { LocaleTag } from '../locale/tags.js';
import { hasText, isNote, isReservedKey, type NumberOverrides, readChoice } from '../syntax/catalog.js';
import { errorAt } from './call.js';

/** What a reader needs of a language. */
export interface Language extends LocaleTag {
  /** The translated entry of a full key. */
  entry(key: string): unknown;
  numbers?: NumberOverrides;
  styles?: Hash;
}

export interface StoredLanguage extends Language {
  /** With `keepsOld`, what is there wins over what comes. The messages are indexed when one is first looked up. */
  merge(catalog: unknown, keepsOld?: boolean): void;
  clear(): void;
}

const NUMBER_FIELD =
  /^((group|decimal|minus):string|digits:string:[a-z]{3,8}$|minimumGrouping:number|grouping:boolean)/;

const isNumberField = ([name, value]: [string, unknown]): boolean =>
  !isObject(value) && NUMBER_FIELD.test(`${name}:${typeof value}:${value}`);

export function createLanguage(tag: LocaleTag, onError: (error: SayfError) => void): StoredLanguage {
  const entries = new Map<string, unknown>();
  let indexPending: (() => void) | undefined;
  const report = (code: ErrorCode, key: string, problem: string): void => onError(errorAt(code, problem, tag.tag, key));

  function index(group: Hash, prefix: string, depth: number, keepsOld?: boolean): void {
    for (const name of Object.keys(group)) {
      const entry = group[name];
      const key = prefix + name;
      if (entry == null || (!depth && isReservedKey(name)) || isNote(group, name)) continue;
      if (hasText(entry)) {
        const old = entries.get(key);
        if (old && keepsOld) continue;
        // A choice is replaced whole, so its forms go as plain keys too.
        if (isObject(old)) for (const form of Object.keys(old)) entries.delete(`${key}.${form}`);
        entries.set(key, entry);
      }
      if (isString(entry) || readChoice(entry)?.by) continue;
      if (!isObject(entry)) report('bad-catalog', key, 'a message must be a string; put it in quotes');
      else if (depth < MAX_NESTING) index(entry, `${key}.`, depth + 1, keepsOld);
      else report('limit', key, `groups may nest ${MAX_NESTING} deep`);
    }
  }

  function flush(): void {
    const pending = indexPending;
    indexPending = undefined;
    pending?.();
  }

  /** The fields of `$number` or `$styles` that are well formed, merged with those there are. */
  function mergeSetting<Setting>(old: Setting, given: unknown, name: string, keepsOld?: boolean): Setting {
    if (given == null) return old;
    const fields = Object.entries(isObject(given) ? given : { [name]: given }).filter((field: [string, unknown]) => {
      const isValid = name === '$number' ? isNumberField(field) : isObject(field[1]);
      if (!isValid) report('bad-catalog', name, `"${field[0]}" is unknown or of the wrong type`);
      return isValid;
    });
    return { ...old, ...Object.fromEntries(fields), ...(keepsOld && old) };
  }

  const language: StoredLanguage = {
    ...tag,
    entry(key: string): unknown {
      flush();
      return entries.get(key);
    },
    merge(catalog: unknown, keepsOld?: boolean): void {
      flush();
      if (isObject(catalog)) {
        language.numbers = mergeSetting(language.numbers, catalog.$number, '$number', keepsOld);
        language.styles = mergeSetting(language.styles, catalog.$styles, '$styles', keepsOld);
        indexPending = (): void => index(catalog, '', 0, keepsOld);
      } else report('bad-catalog', '', 'a catalog must be an object');
    },
    clear(): void {
      entries.clear();
      indexPending = language.numbers = language.styles = undefined;
    },
  };
  return language;
}
