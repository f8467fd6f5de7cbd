export type Hash = Record<string, unknown>;

export const isObject = (value: unknown): value is Hash => typeof value === 'object' && value !== null;

export const isString = (value: unknown): value is string => typeof value === 'string';

/** A property of an object, getters included, unless it is inherited from `Object.prototype`. */
export const readProperty = (holder: unknown, name: string | number): unknown =>
  isObject(holder) && (!(name in Object.prototype) || Object.hasOwn(holder, name)) ? holder[name] : undefined;

/** Reads a name from a hash: the whole name first, then as a path. */
export function compileName(name: string): (hash: unknown) => unknown {
  const path = name.split('.');
  return (hash: unknown): unknown => readProperty(hash, name) ?? path.reduce(readProperty, hash);
}
