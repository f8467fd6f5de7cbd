// The types of `t`. They check keys and values once `sayf types` has filled in `Messages`.

/** From key to values. `sayf types` augments it; while it is empty, any string is a key. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface Messages {}

/** One hash, or an array of arguments. */
export type Values = object;

/** A string that `t.has` has found. Its values are not checked. */
export type FoundKey = string & { readonly 'found by t.has': true };

// An alias, because the compiler builds this union anew for each `keyof` that it meets.
type FullKey = keyof Messages;

type StartOf<Prefix extends string> = Prefix extends '' | `${string}${'.' | ':' | '_' | '/' | '-'}`
  ? Prefix
  : `${Prefix}.`;

type KeysAfter<Start extends string, Key = FullKey> = Key extends `${Start}${infer Rest}` ? Rest : never;

/** Any key, as a translator with this prefix takes it. */
export type MessageKey<Prefix extends string = ''> = [FullKey] extends [never]
  ? string
  : string extends Prefix
    ? string
    : (Prefix extends '' ? FullKey : KeysAfter<StartOf<Prefix>>) | FoundKey;

/** A key that is one of several needs the values of them all. */
type NeedsOf<Key> = (Key extends FullKey ? (needs: Messages[Key]) => void : never) extends (needs: infer All) => void
  ? All
  : never;

/** Directives read `args`, the array itself or, if there is only one, `count`. */
type Spellings<Needs> = Needs extends { args: infer List extends readonly unknown[] }
  ?
      | Needs
      | (keyof Needs extends 'args' ? List : never)
      | ([never] extends Readonly<List> ? Omit<Needs, 'args'> & { count: List[0] } : never)
  : Needs;

/** The second member lets a literal have extra values; the first takes an interface, which has no index signature. */
type OrMore<Needs> = (Needs & object) | (Needs & Record<string, unknown>);

type Argument<Needs> =
  NonNullable<unknown> extends Needs ? [values?: OrMore<Needs>] : [values: OrMore<Spellings<Needs>>];

/** What follows a key in a call: its values, which are optional if the message takes none. */
export type ValuesArgument<Key, Prefix extends string = ''> = [FullKey] extends [never]
  ? [values?: Values]
  : FoundKey extends Key
    ? [values?: Values]
    : string extends Prefix
      ? [values?: Values]
      : [Key] extends [FoundKey]
        ? [values?: Values]
        : Argument<NeedsOf<`${StartOf<Prefix>}${Key & string}`>>;

/** `ValuesArgument` as the prop `values` of a component. */
export type ValuesProp<Key, Prefix extends string = ''> =
  [] extends ValuesArgument<Key, Prefix>
    ? { values?: ValuesArgument<Key, Prefix>[0] }
    : { values: ValuesArgument<Key, Prefix>[0] };

export type Part =
  | { type: 'text'; text: string }
  | { type: 'value'; name: string; value: unknown; text: string }
  | { type: 'tag'; name: string; children: Part[] };

/** For each tag, a function from its contents, as HTML, to HTML. */
export type HtmlTags = Record<string, (inner: string) => string>;

export interface Translator<Prefix extends string = ''> {
  /** The message as text. Tags stay as written. */
  <Key extends MessageKey<Prefix>>(key: Key, ...values: ValuesArgument<Key, Prefix>): string;
  /** The message as text, values and tags, for a UI framework to render. Any object may be a value here. */
  parts<Key extends MessageKey<Prefix>>(key: Key, ...values: ValuesArgument<Key, Prefix>): Part[];
  /** The message as HTML, with the catalog's text and the values escaped. */
  html<Key extends MessageKey<Prefix>>(key: Key, ...rest: [...ValuesArgument<Key, Prefix>, tags?: HtmlTags]): string;
  /** Whether any language that this translator reads has the key. */
  has(key: string): key is FoundKey;
  readonly locale: string;
  readonly dir: 'ltr' | 'rtl';
}

/** Marks a key that is translated later, for `sayf extract` and the types. */
export const msg = <Key extends MessageKey>(key: Key): Key => key;
