// From a key as a call has it to the full key in the catalogs.

import { listForms } from '../../check/forms.js';
import type { Language } from '../../files/language.js';
import { composeName } from '../../files/names.js';
import type { FileScan, Setup, Use } from '../calls/use.js';

export interface Resolved {
  use: Use;
  /**
   * `exact` names one key. `start` is how a built key starts, and `end` is a key whose prefix is not known.
   * Of an `unknown` key nothing is known.
   */
  kind: 'exact' | 'start' | 'end' | 'unknown';
  key: string;
  /** The key without any prefix or namespace: the text, if it is a sentence. */
  bare: string;
  /** The prefix of the file for a new key. */
  filePrefix?: string;
  /** The entries of the source that it reads. A key that has none is new. */
  reads: string[];
}

/** The suffixes of an i18next catalog that is read as it is. */
export const PLURAL_SUFFIX = /_(ordinal_)?(zero|one|two|few|many|other|plural)$/;
const NAMESPACED = /^([\w./-]+):(?![:\s]|\/\/)(.*)$/s;
const MAX_KEY_PARTS = 64;

const withDot = (prefix = ''): string => prefix.replace(/[^.:_/-]$/, '$&.');
const prefixOfNamespace = (name: string): string => (name === 'translation' ? '' : `${name.replaceAll('/', '.')}.`);

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** i18next reads `friend_male_one` for `friend`, so each such key is listed under its shorter names. */
function indexVariants({ entries }: Language): Map<string, string[]> {
  const variants = new Map<string, string[]>();
  for (const key of entries.keys()) {
    const base = key.replace(PLURAL_SUFFIX, '');
    if (base !== key) addTo(variants, base, key);
    const start = base.lastIndexOf('.');
    for (let at = base.indexOf('_', start + 1), parts = 0; at > 0 && parts < MAX_KEY_PARTS; parts++) {
      addTo(variants, base.slice(0, at + 1), key);
      at = base.indexOf('_', at + 1);
    }
  }
  return variants;
}

/** The entry of which a key names one form, as `inbox.other` does. */
export function entryOfForm({ entries }: Language, key: string): string | undefined {
  for (let dot = key.lastIndexOf('.'), parts = 0; dot > 0 && parts < MAX_KEY_PARTS; parts++) {
    const [outer, form] = [key.slice(0, dot), key.slice(dot + 1)];
    const value = entries.get(outer)?.value;
    if (value && listForms(value).some(({ path }): boolean => path.join('.') === form)) return outer;
    dot = key.lastIndexOf('.', dot - 1);
  }
  return undefined;
}

export function resolveUses(scans: readonly FileScan[], source: Language): Resolved[] {
  const setup: Setup = {};
  for (const scan of scans) {
    setup.hasI18next ||= scan.setup.hasI18next;
    setup.keepsColons ||= scan.setup.keepsColons;
    setup.defaultNamespace ??= scan.setup.defaultNamespace;
    setup.fallbackNamespaces ??= scan.setup.fallbackNamespaces;
  }
  const uses = scans.flatMap(({ uses }: FileScan): Use[] => uses);
  const filePrefixes = new Set(source.files.map(({ prefix }): string => prefix));
  const variants = indexVariants(source);
  // Without a translation.json, an i18next app reads its only file or, as next-i18next does, common.json.
  const likelyDefault = filePrefixes.has('')
    ? ''
    : filePrefixes.size === 1
      ? [...filePrefixes][0]
      : filePrefixes.has('common.')
        ? 'common.'
        : '';
  const defaultPrefix = setup.defaultNamespace ? prefixOfNamespace(setup.defaultNamespace) : likelyDefault;
  const fallbacks = (setup.fallbackNamespaces ?? []).map(prefixOfNamespace);
  const knownPrefixes = new Set(
    uses.map(
      ({ origin }): string => prefixOfNamespace(origin.namespaces?.[0] ?? 'translation') + withDot(origin.prefix ?? ''),
    ),
  );

  function readsOf(key: string, { count, hasContext, origin }: Use): string[] {
    const own = source.entries.has(key) ? key : entryOfForm(source, key);
    const mayCount = origin.library !== 'sayf' && (count || !own);
    const suffixed = [...((mayCount && variants.get(key)) || []), ...((hasContext && variants.get(`${key}_`)) || [])];
    return own === undefined ? suffixed : [own, ...suffixed];
  }

  function resolve(use: Use): Resolved {
    const { library, prefix, start = '', isHandedIn } = use.origin;
    const isI18next = library === 'i18next' || (!library && !!setup.hasI18next);
    const written = composeName(start + use.key);
    const [, name, rest = ''] = (library !== 'sayf' && !setup.keepsColons && NAMESPACED.exec(written)) || [];
    const isSplit =
      name &&
      !source.entries.has(written) &&
      (filePrefixes.has(prefixOfNamespace(name)) ||
        (source.groups.has(name) && isI18next) ||
        (isI18next && !/\s/.test(rest) && (rest !== '' || use.isBuilt)));
    const namespaces = isSplit ? [name] : use.origin.namespaces;
    const inner = withDot(prefix ?? '') + (isSplit ? rest : written);
    const bare = isSplit && !start ? rest : composeName(use.key);
    if (namespaces === null || prefix === null) {
      return { use, kind: use.isBuilt ? 'unknown' : 'end', key: inner, bare, reads: [] };
    }
    const startsWithFile = filePrefixes.has(inner.slice(0, inner.indexOf('.') + 1)) && !setup.defaultNamespace;
    const own = namespaces?.map(prefixOfNamespace) ?? [isI18next && !startsWithFile ? (defaultPrefix ?? '') : ''];
    const [first = ''] = own;
    if (use.isBuilt) {
      const isUnknown = !inner && !(namespaces && first);
      return { use, kind: isUnknown ? 'unknown' : 'start', key: isUnknown ? '' : first + inner, bare, reads: [] };
    }
    const others =
      library === 'sayf' ? [] : [...own.slice(1), ...fallbacks, ...(namespaces ? [] : ['', defaultPrefix ?? ''])];
    for (const key of [first, ...others].map((each: string): string => each + inner)) {
      const reads = readsOf(key, use);
      if (reads.length || source.groups.has(key)) return { use, kind: 'exact', key, bare, reads };
    }
    const guesses = isHandedIn && !namespaces ? [...knownPrefixes].map((each: string): string => each + inner) : [];
    const reads = guesses.flatMap((key: string): string[] => readsOf(key, use));
    return { use, kind: 'exact', key: first + inner, bare, filePrefix: isI18next && first ? first : undefined, reads };
  }
  return uses.map(resolve);
}
