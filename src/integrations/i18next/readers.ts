// The runtime's readers, over languages whose messages i18next finds.
import type { SayfError } from '../../base/error.js';
import { memoize } from '../../base/memoize.js';
import { type Hash, isObject, isString } from '../../base/objects.js';
import { findOwn, type LocaleTag, readTag } from '../../locale/tags.js';
import { type Body, runBody } from '../../runtime/body.js';
import type { Call, Compiled, Rendered, Voice } from '../../runtime/call.js';
import { compileEntry } from '../../runtime/choice.js';
import { type Language, readOverrides } from '../../runtime/language.js';
import type { FormatOptions } from '../../runtime/options.js';
import { createReader, type Reader } from '../../runtime/reader.js';
import type { Request, Store } from './host.js';
import { formatLegacy, isLegacy } from './legacy.js';
import { type BoxedChoice, findMessage, findReference } from './resources.js';

export interface ReaderOptions extends FormatOptions {
  legacy?: boolean;
  onError(error: SayfError): void;
}

// Each holds its own compiled messages.
const MAX_READERS = 200;
// One key has a message for each plural form, context and namespace.
const MAX_VARIANTS = 200;

// `dev` is i18next's name for "no fallback language".
const tagOf = (code: string): LocaleTag => ((code !== 'dev' && readTag(code)) || readTag('en')) as LocaleTag;

type Find = (request: Request, key: string, isReference: boolean) => unknown;

/** Which message a key has depends on the call's count and context, so it is found for each call and compiled once. */
const compileFinding =
  (find: Find, { legacy }: ReaderOptions) =>
  (voice: Voice, key: string): Compiled => {
    const variants = new Map<unknown, Body>();
    const compile = (message: string | BoxedChoice, { host }: Request): Body => {
      if (!isString(message)) return compileEntry(message.entry, voice);
      if (!legacy || !isLegacy(message, host)) return compileEntry(message, voice);
      return (call: Call): string => {
        const { host, options } = call.options as Request;
        return formatLegacy(message, key, host, { ...options });
      };
    };
    return (call: Call): Rendered | undefined => {
      const request = call.options as Request;
      const message = find(request, key, call.depth > 0) as string | BoxedChoice | undefined;
      if (!message) return undefined;
      let compiled = variants.get(message);
      if (compiled === undefined) {
        if (variants.size >= MAX_VARIANTS) variants.clear();
        compiled = compile(message, request);
        variants.set(message, compiled);
      }
      return runBody(compiled, call);
    };
  };

/** The languages before the one that i18next found have nothing, and those after it are asked only after a slip. */
const findIn =
  (code: string, position: number): Find =>
  (request: Request, key: string, isReference: boolean): unknown => {
    if (isReference) return findReference(request, code, key);
    if (position === request.foundAt) return request.found;
    return position > request.foundAt ? findMessage(request, code, request.namespace, key) : undefined;
  };

/** A call's default text answers after every language. */
const findDefault: Find = ({ options: { defaultValue } }: Request, key: string, isReference: boolean): unknown =>
  !isReference && isString(defaultValue) && defaultValue !== key && defaultValue;

/** Gives the reader for a format locale, the source and the languages, one a line. They hold until the store changes. */
export function createReaders(store: Store, options: ReaderOptions): (request: string) => Reader {
  const languageOf = (code: string): Language => ({
    ...tagOf(code),
    // Read for `$number` and `$styles` alone.
    catalogs: Object.values((Object.hasOwn(store.data, code) && store.data[code]) || {}).filter(isObject) as Hash[],
  });
  return memoize((request: string): Reader => {
    const [formatCode = '', sourceCode = '', ...codes] = request.split('\n');
    const format = tagOf(formatCode);
    const source = languageOf(sourceCode);
    const chain = codes.map(
      (code: string, position: number): Language => ({
        ...languageOf(code),
        compile: compileFinding(findIn(code, position), options),
      }),
    );
    chain.push({ ...source, compile: compileFinding(findDefault, options) });
    const own = findOwn(format, Object.keys(store.data).map(languageOf));
    return createReader(chain, source, format.tag, readOverrides(own, format.tag, options.onError), options);
  }, MAX_READERS);
}
