import type { JSX } from 'preact';
import type { Doubt } from '../state/workspace.js';
import { t } from '../words.js';
import { Button } from './Button.js';
import { Dialog } from './Dialog.js';
import { Findings } from './Findings.js';

interface Props {
  doubt: Doubt;
  isOffline: boolean;
  onClose(): void;
}

export function DoubtDialog({ doubt, isOffline, onClose }: Props): JSX.Element {
  return (
    <Dialog isAlert title={t('editor.doubt.title')} onClose={onClose}>
      <Findings findings={doubt.errors} />
      <p>{isOffline ? t('editor.doubt.offline') : t('editor.doubt.consequence')}</p>
      <div class="actions">
        <Button look="primary" onClick={onClose}>
          {t('editor.doubt.keepEditing')}
        </Button>
        <Button onClick={doubt.goOn}>{t('editor.doubt.saveAnyway')}</Button>
      </div>
    </Dialog>
  );
}
