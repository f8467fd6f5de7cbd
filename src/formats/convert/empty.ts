// What an empty text means.
import type { Intake } from './intake.js';
import type { Leaf, Leaves } from './json-input.js';

/** The text to read in place of an empty one, or `null` if it is not translated yet. */
export type FillEmpty = (leaf: Leaf) => string | null;

/** Tools write `""` for what is not translated, while an author writes it for nothing, or for "the key is the text". */
export function createFillEmpty(all: Leaves, source: string, intake: Intake): FillEmpty {
  const leaves = [...(all.get(source)?.values() ?? [])];
  const isSkeleton = leaves.filter(({ text }: Leaf): boolean => !text).length * 2 > leaves.length;
  return (leaf: Leaf): string | null => {
    if (leaf.locale !== source || leaf.isNull) return null;
    const name = `${leaf.path.at(-1)}`;
    if (/\s/.test(name)) {
      intake.note(leaf, 'It is empty and its key is a sentence, so the key is taken for its text.');
      return name.replace(/_(ordinal_)?(zero|one|two|few|many|other|plural)$/, '');
    }
    if (isSkeleton) return null;
    intake.note(leaf, 'It is empty in the source language, so it became <blank>, which shows nothing.');
    return '';
  };
}
