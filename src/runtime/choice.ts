// Which form of a choice a call takes.
import { readProperty } from '../base/objects.js';
import { isNumber, isNumeric, toNumeric, toText } from '../base/values.js';
import { countIn, readValue } from './call.js';
import type { Call, Chooser, Field } from './model.js';
import { allowStars } from './stars.js';

const onlyNumberIn = (given: unknown): unknown => {
  const all = Object.values(given ?? {}).concat(readProperty(given, 'args'));
  const [number, another] = all.filter(all.some(isNumber) ? isNumber : isNumeric);
  return another === undefined ? number : undefined;
};

/** The place of the form that a call takes, or nothing for `other`. Throws for a value that cannot choose. */
export const choose = (chooser: Chooser, call: Call): number | undefined => {
  const { by, places } = chooser;
  const count = by ? readValue(by, call) : countIn(call.given);
  // The short form chooses by `count` or, in a call without one, by the only number among the values.
  const value = by ? count : (count ?? onlyNumberIn(call.given));
  if (value == null && !chooser.needsValue) return undefined;
  const word = isNumber(value) ? undefined : places.get(toText(value));
  if (word !== undefined || !isNumeric(value)) return word;
  // In the short form a number counts as it is shown at its first appearance in `other`.
  let shown: Pick<Chooser, 'look' | 'categorize'> | undefined = by;
  for (const field of chooser.appearances) {
    if ((count == null || (field.name ?? 'count') === 'count') && readValue(field, call) === value) shown ??= field;
  }
  shown ??= chooser;
  shown.categorize ??= allowStars(call.entry.voice.categorizeFor, shown.look);
  return places.get(Number(value)) ?? places.get(shown.categorize(toNumeric(value), call, shown as Field));
};
