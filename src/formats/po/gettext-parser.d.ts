declare module 'gettext-parser' {
  export interface Block {
    msgctxt?: string;
    msgid: string;
    msgid_plural?: string;
    msgstr?: string[];
    comments?: { translator?: string; extracted?: string; reference?: string; flag?: string; previous?: string };
  }
  export interface Table {
    headers?: Record<string, string>;
    /** By context and msgid. */
    translations: Record<string, Record<string, Block>>;
  }
  export const po: {
    parse(text: string): Table;
    compile(table: Table, options: { foldLength: number }): Buffer;
  };
}
