import type { ComponentChildren, JSX } from 'preact';
import { t } from '../words.js';
import { Button } from './Button.js';
import { Notice } from './Notice.js';

interface Props {
  theirs: ComponentChildren;
  mine: ComponentChildren;
  onTheirs(): void;
  onMine(): void;
}

/** Both sides of a conflict, to choose from. */
export function Versions({ theirs, mine, onTheirs, onMine }: Props): JSX.Element {
  return (
    <Notice kind="warning" title={t('editor.conflict.title')}>
      <p>{t('editor.conflict.explanation')}</p>
      <div class="versions">
        <section class="card" aria-label={t('editor.conflict.theirs')}>
          <span class="form-label">{t('editor.conflict.theirs')}</span>
          {theirs}
          <Button onClick={onTheirs}>{t('editor.conflict.takeTheirs')}</Button>
        </section>
        <section class="card" aria-label={t('editor.conflict.mine')}>
          <span class="form-label">{t('editor.conflict.mine')}</span>
          {mine}
          <Button onClick={onMine}>{t('editor.conflict.keepMine')}</Button>
        </section>
      </div>
    </Notice>
  );
}
