// Which language a returned file is in.
import { basename, extname } from 'node:path';
import { localeOfName } from '../../files/find.js';
import type { Input, ReadContext } from '../adapter.js';

/** A word that names a language. Three letters do so only if the project has it: `fin` may well mean "final". */
export function languageNamed(word: string, { project }: ReadContext): string | undefined {
  const locale = localeOfName(word.trim());
  return locale && (/^..($|[-_.@])/.test(word.trim()) || project.languages.has(locale)) ? locale : undefined;
}

/** `declared` is what the file says of itself. A copy that was renamed for another language is not guessed at. */
export function languageOfFile(input: Input, context: ReadContext, declared?: string): string {
  if (context.locale) return context.locale;
  const named = languageNamed(basename(input.file, extname(input.file)), context);
  const said = declared && localeOfName(declared.trim());
  // Tools like to add a region: `de` comes back as `de-DE`.
  const own = said?.startsWith(`${named}-`) && !context.project.languages.has(said) ? named : said;
  if (own && named && own !== named) {
    throw new Error(`The file is named for ${named}, but says that it is in ${own}. Name its language with --locale.`);
  }
  const locale = own || input.locale;
  if (locale) return locale;
  throw new Error('Neither the file nor its name tells its language. Name it with --locale.');
}
