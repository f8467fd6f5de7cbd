import { setupI18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import { catalogOf, icuMessages, NUMBER_OPTIONS } from '../workloads.js';

export const name = 'Lingui';

export function translator(kind, locale) {
  const i18n = setupI18n({ locale, messages: { [locale]: catalogOf((n) => compileMessage(icuMessages()[kind](n))) } });
  const options = { formats: NUMBER_OPTIONS };
  return (key, values) => i18n._(key, values, options);
}
