import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { t } from '../words.js';
import { Notice } from './Notice.js';

/** A message that is past one of the limits takes only its own editor down, and not the page. */
export function Fallible({ children }: { children: ComponentChildren }): JSX.Element {
  const [error] = useErrorBoundary();
  if (!error) return <>{children}</>;
  return (
    <div class="editor">
      <Notice kind="error" title={t('editor.trouble.cannotShow')}>
        <p dir="auto">{error.message}</p>
      </Notice>
    </div>
  );
}
