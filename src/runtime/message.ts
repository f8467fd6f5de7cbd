// Formats an entry for a call, and falls back on the next language where it must.
import { checkLimit } from '../base/error.js';
import { MAX_NESTING, MAX_REFERENCE_DEPTH, MAX_REFERENCES } from '../base/limits.js';
import { isObject, isString } from '../base/objects.js';
import { canBeText, refuse } from '../base/values.js';
import { note, readValue } from './call.js';
import { choose } from './choice.js';
import { compile } from './compile.js';
import {
  type Answer,
  type Branch,
  type Call,
  type Field,
  type Form,
  type Link,
  Output,
  type Piece,
  type Rendered,
} from './model.js';
import { allowStars } from './stars.js';

const showValue = (field: Field, call: Call): Piece => {
  try {
    field.show ??= allowStars(call.entry.voice.styleFor, field.look);
    const value = readValue(field, call) ?? refuse(undefined, 'a value');
    const text =
      call.output === Output.PiecesWithObjects &&
      (field.look === 'auto' || !field.name) &&
      isObject(value) &&
      !canBeText(value)
        ? ''
        : field.show(value, call, field);
    return call.output
      ? { type: 'value', name: field.name ?? `${(field.argumentNumber as number) - 1}`, value, text }
      : text;
  } catch (error) {
    // A value in a faulty style shows as `auto`.
    return (
      note(call, field.show ? 'bad-value' : 'bad-style', error, field.written) ??
      (field.look === 'auto' ? field.written : showValue({ ...field, look: 'auto', show: undefined }, call))
    );
  }
};

const followReference = (field: Field, call: Call): Rendered => {
  const { entry } = call;
  if (++call.depth > MAX_REFERENCE_DEPTH) call.followed = MAX_REFERENCES;
  const text =
    ++call.followed > MAX_REFERENCES ? '' : formatEntry(entry.voice.answerFor(field.target as string, call), call);
  call.entry = entry;
  // A cycle spoils the whole translation, not only its innermost turn.
  return (
    !--call.depth && call.followed > MAX_REFERENCES
      ? note(call, 'limit', 'has a cycle or too many references', field.written)
      : (text ?? note(call, 'missing-message', 'needs an entry in a catalog', field.written))
  ) as Rendered;
};

const showField = (field: Field | undefined, call: Call): Piece => {
  if (!field) return '';
  if (field.target) return followReference(field, call);
  if (field.nesting === undefined) return showValue(field, call);
  return call.output ? field : field.written;
};

/** Gives nothing where the form is untranslated for this call. */
const formatForm = (form: Form | undefined, call: Call, depth: number): Rendered | undefined => {
  if (form?.rest === undefined) {
    if (!form || (form.written ?? '') === '') return undefined;
    compile(form, call.entry.voice);
  }
  if (Array.isArray(form.rest)) {
    const branch = form as Branch;
    let place: number | undefined;
    checkLimit(depth, MAX_NESTING, 'levels');
    try {
      place = choose(branch.field, call);
    } catch (error) {
      note(call, 'bad-value', error, branch.field.by?.written ?? '<count>');
    }
    return formatForm(branch.rest[place ?? (branch.field.places.get('other') as number)], call, depth + 1);
  }
  const pieces: Piece[] | 0 = call.output && [];
  let text = '';
  let link = form as Link | string;
  for (; !isString(link); link = link.rest) {
    if (pieces) pieces.push(link.before, showField(link.field, call));
    else text += link.before + showField(link.field, call);
  }
  return pieces ? [...pieces, link] : text + link;
};

/** The text of the first language that has one and does not slip. If all slip, the first shows. */
export const formatEntry = (answer: Answer, call: Call): Rendered | undefined => {
  const { slips } = call;
  let first: Rendered | undefined;
  for (let entry = answer; entry; entry = entry.fallback) {
    if (isString(entry)) return entry;
    let text: Rendered | undefined;
    call.entry = entry;
    try {
      if (entry.voice !== call.spoiled) text = formatForm(entry, call, 1);
    } catch (error) {
      note(call, 'limit', error);
      text = isString(entry.written) ? entry.written : entry.key;
    }
    if (text !== undefined && call.slips === slips) return text;
    first ??= text;
    call.slips = slips;
    if (!call.depth && call.followed > MAX_REFERENCES) {
      call.followed = 0;
      call.spoiled = entry.voice;
    }
  }
  if (first !== undefined) call.slips++;
  return first;
};
