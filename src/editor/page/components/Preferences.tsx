import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isDark, prefer } from '../state/preferences.js';
import { languageName, PAGE_LOCALES, pageLocale, t } from '../words.js';
import { IconButton } from './IconButton.js';
import { ShortcutsDialog } from './ShortcutsDialog.js';

export function Preferences(): JSX.Element {
  const [showsHelp, setShowsHelp] = useState(false);
  return (
    <div class="preferences">
      <IconButton icon="keyboard" label={t('editor.keys.title')} onClick={() => setShowsHelp(true)} />
      <IconButton
        icon={isDark() ? 'sun' : 'moon'}
        label={isDark() ? t('editor.top.light') : t('editor.top.dark')}
        onClick={() => prefer('theme', isDark() ? 'light' : 'dark')}
      />
      <select
        class="quiet"
        aria-label={t('editor.top.pageLanguage')}
        title={t('editor.top.pageLanguage')}
        value={pageLocale()}
        onChange={(event) => prefer('locale', event.currentTarget.value)}
      >
        {PAGE_LOCALES.map((locale: string) => (
          <option key={locale} value={locale} lang={locale}>
            {languageName(locale, locale)}
          </option>
        ))}
      </select>
      {showsHelp && <ShortcutsDialog onClose={() => setShowsHelp(false)} />}
    </div>
  );
}
