export type Hash = Record<string, unknown>;

export const isObject = (value: unknown): value is Hash => typeof value === 'object' && !!value;

export const isString = (value: unknown): value is string => typeof value === 'string';

/** A property of an object, getters included, unless it is inherited from `Object.prototype`. */
export const readProperty = (holder: unknown, name: string | number): unknown => {
  const value = isObject(holder) ? holder[name] : undefined;
  return value === undefined || Object.hasOwn(holder as Hash, name) || ({} as Hash)[name] === undefined
    ? value
    : undefined;
};

/** Reads a name from a hash: the whole name first, then as a path. */
export const readName = (hash: unknown, name: string): unknown =>
  readProperty(hash, name) ?? name.split('.').reduce(readProperty, hash);
