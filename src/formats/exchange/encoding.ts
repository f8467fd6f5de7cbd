import { isAscii, isUtf8 } from 'node:buffer';

/**
 * The encoding that a file declares, where that is to be believed. An editor that saves a file in another encoding
 * leaves the declaration as it was, and text in a code page is hardly ever valid UTF-8 by chance.
 */
export function declaredEncoding(bytes: Buffer, declared = ''): string | undefined {
  if (/^(utf-?(8|16|32).*|(us-)?ascii|charset|)$/i.test(declared)) return undefined;
  const isWide = /jis|^(cp|windows-?)9|gb|big5|euc/i.test(declared);
  // Two letters of an East Asian code page do form valid UTF-8 now and then; twenty do not.
  const isSure = !isWide || bytes.toString('latin1').replace(/[\0-\x7f]+/g, '').length > 40;
  return isUtf8(bytes) && !isAscii(bytes) && isSure ? undefined : declared;
}
