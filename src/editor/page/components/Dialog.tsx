import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  title: string;
  isAlert?: boolean;
  onClose(): void;
  children: ComponentChildren;
}

export function Dialog({ title, isAlert, onClose, children }: Props): JSX.Element {
  const id = useId();
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    // Closing, as opposed to removing, gives the focus back.
    return (): void => dialog?.close();
  }, []);
  // This event comes late, when a dialog that is gone may already have a successor.
  const onClosed = (): void => void (element.current && onClose());
  return (
    <dialog
      ref={element}
      role={isAlert ? 'alertdialog' : undefined}
      aria-labelledby={id}
      onCancel={onClose}
      onClose={onClosed}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}
