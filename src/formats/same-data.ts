import { isObject } from '../base/objects.js';

/** Whether two values would be the same JSON, whatever the order of their keys. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return a === b;
  const names = Object.keys(a).filter((name: string): boolean => a[name] !== undefined);
  return (
    names.length === Object.values(b).filter((value: unknown): boolean => value !== undefined).length &&
    names.every((name: string): boolean => Object.hasOwn(b, name) && isSameData(a[name], b[name]))
  );
}
