declare module 'sax' {
  interface Parser {
    line: number;
    column: number;
    onopentag(tag: { name: string; attributes: Record<string, string> }): void;
    onclosetag(): void;
    ontext(text: string): void;
    oncdata(text: string): void;
    ondoctype(text: string): void;
    onerror(error: Error): void;
    write(text: string): Parser;
    close(): Parser;
  }
  const sax: { parser(isStrict: boolean, options: { strictEntities: boolean }): Parser };
  export default sax;
}
