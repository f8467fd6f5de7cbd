import type { Adapter } from '../adapter.js';
import { readI18next } from './read.js';

export const adapter: Adapter = {
  read: readI18next,
  write(): never {
    throw new Error('export --to i18next is not available in this version.');
  },
};
