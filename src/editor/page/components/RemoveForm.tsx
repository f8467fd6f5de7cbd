import type { JSX } from 'preact';
import { categoriesOf, isPluralChoice, type Step } from '../../../check/forms.js';
import type { Editing } from '../model/editing.js';
import { withoutForm } from '../model/entry.js';
import { labelOf } from '../model/forms.js';
import { t } from '../words.js';
import { IconButton } from './IconButton.js';

/** A button for a form that the language can do without. */
export function RemoveForm({
  editing,
  path,
  step,
}: {
  editing: Editing;
  path: string[];
  step: Step;
}): JSX.Element | null {
  const { subject, fields } = editing;
  const { choice, name } = step;
  const isNeeded = categoriesOf(choice, subject.scope.language.locale).some((form): boolean => form.name === name);
  if (isNeeded || !isPluralChoice(choice)) return null;
  const label = t('editor.form.remove', { form: labelOf(subject, step) });
  return <IconButton icon="close" label={label} onClick={() => editing.reshape(withoutForm(fields, path))} />;
}
