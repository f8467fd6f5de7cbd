import type { ErrorCode, SayfError } from '../base/error.js';
import { isString } from '../base/objects.js';
import type { LocaleTag } from '../locale/tags.js';
import { runBody } from './body.js';
import { type Compiled, createCall, errorAt, type Output, type Rendered, run } from './call.js';
import type { TranslatorOptions } from './options.js';
import { partsOutput, toHtml, toParts } from './parts.js';
import type { Reader } from './reader.js';
import type { HtmlTags, Part, Translator, Values } from './typing.js';

/** A reader and the locale that it shows, for as long as the catalogs stay as they are. */
export interface View extends Reader, LocaleTag {
  /** Shared by all views of one state of the catalogs, so that a change reaches those that no cache holds. */
  state: { isStale?: boolean };
}

export const createTranslator = (
  openView: () => View,
  options: TranslatorOptions,
  onError: (error: SayfError) => void,
): Translator => {
  const prefix = options.prefix?.replace(/[^.:_/-]$/, '$&.');
  let view = openView();
  const current = (): View => {
    if (view.state.isStale) view = openView();
    return view;
  };
  const fullKey = (key: string): string => (prefix ? prefix + key : key);
  const find = (key: string): Compiled | undefined => current().find(fullKey(String(key)));
  const report = (code: ErrorCode, key: string, problem: string): void =>
    onError(errorAt(code, problem, view.tag, fullKey(String(key))));

  const render = (key: string, values: unknown, output?: Output): Rendered => {
    const call = createCall(values, options, output);
    let rendered = run(find(key), call);
    if (rendered === undefined) {
      report('missing-message', key, 'it is in no catalog; add it, or mend the key');
      rendered = run(view.compileText(String(key)), call) ?? key;
    }
    if (call.errors) for (const error of call.errors) onError(error);
    return rendered;
  };

  // Most calls need no more than the first language's entry. Any that meets trouble starts over, the long way.
  const t = (key: string, values?: Values): string => {
    try {
      const body = current().bodies[fullKey(key)];
      if (isString(body)) return body;
      const call = createCall(values, options);
      const text = runBody(body, call);
      if (text !== undefined && !call.errors) return text as string;
    } catch {}
    return render(key, values) as string;
  };
  t.parts = (key: string, values?: Values): Part[] => toParts(render(key, values, partsOutput(true)));
  t.html = (key: string, values?: Values, tags?: HtmlTags): string =>
    toHtml(toParts(render(key, values, partsOutput())), tags, (code: ErrorCode, problem: string): void =>
      report(code, key, problem),
    );
  t.has = (key: string): boolean => find(key) !== undefined;
  return Object.defineProperties(t, {
    locale: { get: (): string => current().tag },
    dir: { get: (): string => current().dir },
  }) as unknown as Translator;
};
