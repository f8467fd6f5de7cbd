import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { findLanguagesLike } from '../model/languages.js';
import { addLanguage } from '../state/server.js';
import { linkTo } from '../state/session.js';
import { languageName, t } from '../words.js';
import { Button } from './Button.js';
import { Icon } from './Icon.js';
import { Notice } from './Notice.js';

const MAX_MATCHES = 6;

export function AddLanguage(): JSX.Element {
  const [text, setText] = useState('');
  const [failure, setFailure] = useState<string>();
  const matches = findLanguagesLike(text).slice(0, MAX_MATCHES);

  async function add(locale: string): Promise<void> {
    try {
      location.hash = linkTo({ locale: (await addLanguage(locale)).locale });
    } catch (error) {
      setFailure((error as Error).message);
    }
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (matches[0]) void add(matches[0]);
  }

  return (
    <form class="add-language" onSubmit={submit}>
      <label for="new-language">{t('editor.languages.add')}</label>
      <input
        id="new-language"
        dir="auto"
        autocomplete="off"
        placeholder={t('editor.languages.example')}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <div class="matches">
        {matches.map((locale: string, index: number) => (
          <Button key={locale} look={index ? undefined : 'primary'} onClick={() => add(locale)}>
            <Icon name="plus" />
            {t('editor.languages.addThis', { language: languageName(locale) })} <code>{locale}</code>
          </Button>
        ))}
      </div>
      <p class="muted" role="status">
        {text.trim() && !matches.length ? t('editor.languages.unknown') : ''}
      </p>
      {failure && <Notice kind="error" title={failure} />}
    </form>
  );
}
