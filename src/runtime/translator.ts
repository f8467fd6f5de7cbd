import type { ErrorCode, SayfError } from '../base/error.js';
import { isString } from '../base/objects.js';
import { createCall, errorAt } from './call.js';
import { formatEntry } from './message.js';
import { Output, type Rendered, type Voice } from './model.js';
import type { TranslatorOptions } from './options.js';
import { toHtml, toParts } from './parts.js';
import type { HtmlTags, Part, Translator, Values } from './typing.js';

/** `current` gives the source's voice, with the tag and direction that the reader sees, as the catalogs now stand. */
export const createTranslator = (
  current: () => Voice,
  options: TranslatorOptions,
  onError: (error: SayfError) => void,
): Translator => {
  const prefix = options.prefix?.replace(/[^.:_/-]$/, '$&.') ?? '';
  const fullKey = (key: string): string => prefix + String(key);
  const report = (key: string, code: ErrorCode, problem: unknown, place?: string): void =>
    onError(errorAt(code, problem, current().tag, fullKey(key), place));

  const render = (key: string, values: unknown, output: Output): Rendered => {
    const entry = current().known[prefix ? fullKey(key) : key] ?? current().answerFor(fullKey(key));
    if (isString(entry)) return entry;
    const call = createCall(values, options, output);
    let rendered = formatEntry(entry, call);
    if (rendered === undefined) {
      report(key, 'missing-message', 'needs an entry in a catalog');
      rendered = formatEntry(current().entryOfText(String(key)), call) ?? key;
    }
    if (call.errors) for (const error of call.errors) onError(error);
    return rendered;
  };

  const t = (key: string, values?: Values): string => render(key, values, Output.Text) as string;
  t.parts = (key: string, values?: Values): Part[] => toParts(render(key, values, Output.PiecesWithObjects));
  t.html = (key: string, values?: Values, tags?: HtmlTags): string =>
    toHtml(toParts(render(key, values, Output.Pieces)), tags, report.bind(undefined, key));
  t.has = (key: string): boolean => !!current().answerFor(fullKey(key));
  return Object.defineProperties(t, {
    locale: { get: (): string => current().tag },
    dir: { get: (): string => current().dir },
  }) as unknown as Translator;
};
