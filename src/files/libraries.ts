// Loaded on first use, so that an app whose files are clean never pays for them.
import { createRequire } from 'node:module';

const load = (name: string): unknown => createRequire(import.meta.url)(name);

export const iconv = (): typeof import('iconv-lite') => load('iconv-lite') as typeof import('iconv-lite');

export const jsonc = (): typeof import('jsonc-parser') => load('jsonc-parser') as typeof import('jsonc-parser');
