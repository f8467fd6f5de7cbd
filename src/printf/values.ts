// What a value is worth as text and as a number. `undefined` means that it cannot be shown so.
import { isObject, isString } from '../base/objects.js';
import type { Numeric } from '../locale/numbers.js';

export const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

/** `String(value)`, for a primitive or an object whose class has its own `toString`. */
export function toText(value: unknown): string | undefined {
  if (isString(value)) return value;
  // A plain object, of whichever realm, has at most one prototype above it.
  const canShow = isObject(value)
    ? Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) && value.toString !== Object.prototype.toString
    : isNumber(value) || typeof value === 'boolean';
  return canShow && !(value instanceof Date && Number.isNaN(+value)) ? `${value}` : undefined;
}

/** A number, or the text of a numeric string or of an object such as a Decimal. */
export function toNumeric(value: unknown): Numeric | undefined {
  if (isNumber(value)) return value;
  const text = Array.isArray(value) ? undefined : toText(value);
  return text && /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? text : undefined;
}
