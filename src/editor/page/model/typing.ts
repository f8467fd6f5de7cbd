// Puts text into a field as if it had been typed, so that undo takes it out again.
import type { Insertion } from './insertions.js';
import { admit, readField } from './isolation.js';

function type(field: HTMLTextAreaElement, text: string): void {
  field.focus();
  admit(field, text);
  // Deprecated, and still the only edit that joins the field's undo history.
  if (document.execCommand('insertText', false, text)) return;
  field.setRangeText(text, field.selectionStart, field.selectionEnd, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

export function replaceAll(field: HTMLTextAreaElement, text: string): void {
  field.select();
  type(field, text);
}

/** A tag goes around the selection. With nothing selected, the caret ends up inside it. */
export function insert(field: HTMLTextAreaElement, { text, closing }: Insertion): void {
  const { selectionStart: start, selectionEnd: end } = field;
  type(field, closing ? text + readField(field, start, end) + closing : text);
  if (closing && start === end) field.setSelectionRange(start + text.length, start + text.length);
}
