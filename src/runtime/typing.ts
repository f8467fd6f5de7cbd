// The types of `t`. They check keys and values once `sayf types` has filled in `Messages`.

/** From key to values. `sayf types` augments it; while it is empty, any string is a key. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface Messages {}

/** One hash, or an array of arguments. */
export type Values = object;

export type Part =
  | { type: 'text'; text: string }
  | { type: 'value'; name: string; value: unknown; text: string }
  | { type: 'tag'; name: string; children: Part[] };

/** For each tag, a function from its contents, as HTML, to HTML. */
export type HtmlTags = Record<string, (inner: string) => string>;

export interface Translator {
  /** The message as text. Tags stay as written. */
  (key: string, values?: Values): string;
  /** The message as text, values and tags, for a UI framework to render. Any object may be a value here. */
  parts(key: string, values?: Values): Part[];
  /** The message as HTML, with the catalog's text and the values escaped. */
  html(key: string, values?: Values, tags?: HtmlTags): string;
  /** Whether any language that this translator reads has the key. */
  has(key: string): boolean;
  readonly locale: string;
  readonly dir: 'ltr' | 'rtl';
}

/** Marks a key that is translated later, for `sayf extract` and the types. */
export const msg = <Key extends string>(key: Key): Key => key;
