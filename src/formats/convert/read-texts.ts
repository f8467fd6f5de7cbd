// The import of a syntax in which one text is one whole message.
import type { Input, ReadContext } from '../adapter.js';
import { Intake } from './intake.js';
import { addLeaves, type Document, type Leaf, type Leaves, readDocuments } from './json-input.js';
import { type Conversion, type Piece, toEntry } from './pieces.js';

export interface TextSyntax {
  leavesOf(document: Document, isSource: boolean, intake: Intake): Leaf[];
  readMessage(text: string, conversion: Conversion): Piece[];
}

export function readTexts(inputs: readonly Input[], context: ReadContext, syntax: TextSyntax): Intake {
  const source = context.project.source.locale;
  const intake = new Intake(context.project);
  const all: Leaves = new Map();
  for (const document of readDocuments(inputs, context, intake)) {
    addLeaves(all, document.locale, syntax.leavesOf(document, document.locale === source, intake), intake);
  }
  for (const [locale, leaves] of all) {
    intake.arrivalsOf(locale);
    for (const leaf of leaves.values()) {
      // Tools copy the source's description into every language.
      const isOwnNote = locale === source || leaf.note?.note !== all.get(source)?.get(leaf.key)?.note?.note;
      const convert = (conversion: Conversion): ReturnType<typeof toEntry> =>
        leaf.text && toEntry(syntax.readMessage(leaf.text, conversion), conversion);
      intake.add(leaf, convert, isOwnNote ? leaf.note : undefined);
    }
  }
  return intake;
}
