import type { ComponentChildren, JSX } from 'preact';
import { Icon } from './Icon.js';

interface Props {
  kind: 'error' | 'warning';
  title: string;
  children?: ComponentChildren;
}

export function Notice({ kind, title, children }: Props): JSX.Element {
  return (
    <div class={`notice ${kind}`} role="alert">
      <Icon name={kind} />
      <div class="notice-body">
        <strong>{title}</strong>
        {children}
      </div>
    </div>
  );
}
