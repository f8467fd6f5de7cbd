import { fail } from '../base/error.js';
import { datePatterns } from '../dates/index.js';
import { type LocaleTag, readTag } from '../locale/tags.js';
import { createCall, run } from './call.js';
import { createReader, type Reader } from './reader.js';
import type { Values } from './typing.js';

let reader: Reader | undefined;

function createEnglishReader(): Reader {
  const english = { ...(readTag('en') as LocaleTag), catalogs: [] };
  return createReader([english], english, 'en', {}, { datePatterns });
}

/** Formats one message in English. The text is the programmer's, so a problem throws `SayfError`. */
export function format(message: string, values?: Values): string {
  if (typeof message !== 'string') fail('bad-format', 'the message is not a string');
  reader ??= createEnglishReader();
  const call = createCall(values, {});
  const text = run(reader.compileText(message), call) as string | undefined;
  if (call.errors) throw call.errors[0];
  return text ?? '';
}
