// What a value is worth as text and as a number.
import { fail } from './error.js';
import { isObject, isString } from './objects.js';

/** A number, a bigint or a numeric string. */
export type Numeric = number | bigint | string;

/** Throws for a value that is not what is `needed`. */
export const refuse = (value: unknown, needed: string): never =>
  fail(value == null ? 'missing-value' : 'bad-value', `needs ${needed}, got ${value == null ? 'none' : typeof value}`);

/** NaN is none. */
export const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || (typeof value === 'number' && value === +value);

/** Whether a value is a string, a number, a boolean, or an object whose class has a `toString` of its own. */
export const canBeText = (value: unknown): boolean =>
  isObject(value)
    ? !Object.hasOwn(value, 'toString') && !/\[object |^Invalid Date$/.test(value.toString?.() ?? '[object ')
    : isString(value) || isNumber(value) || value === !!value;

export const toText = (value: unknown): string =>
  isString(value) ? value : canBeText(value) ? `${value}` : refuse(value, 'text');

/** Whether a value is a number, a numeric string, or an object such as a Decimal. */
export const isNumeric = (value: unknown): boolean =>
  isNumber(value) || (canBeText(value) && +`${value}` === Number.parseFloat(`${value}`));

export const toNumeric = (value: unknown): Numeric =>
  isNumber(value) ? value : isNumeric(value) ? `${value}` : refuse(value, 'a number');

export const toWhole = (value: unknown): number => Math.trunc(Number(toNumeric(value)));
