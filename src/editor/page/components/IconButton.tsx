import type { JSX } from 'preact';
import { type Shortcut, showShortcut, spellShortcut } from '../shortcuts.js';
import { Icon, type IconName } from './Icon.js';

interface Props {
  icon: IconName;
  label: string;
  shortcut?: Shortcut;
  onClick(): void;
}

export function IconButton({ icon, label, shortcut, onClick }: Props): JSX.Element {
  return (
    <button
      type="button"
      class="quiet square"
      aria-label={label}
      aria-keyshortcuts={shortcut && spellShortcut(shortcut)}
      title={shortcut ? `${label} (${showShortcut(shortcut)})` : label}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
