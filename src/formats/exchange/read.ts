// The steps of reading that the formats for translators share.
import type { Input, ReadContext, Reading } from '../adapter.js';
import { fileRefusal } from '../remarks.js';
import { addRows, type ReturnedRow } from './returned.js';

/** Gives a file's rows. It throws to refuse the whole file, and may add remarks to `reading`. */
export type Decode = (input: Input, context: ReadContext, reading: Reading) => ReturnedRow[] | Promise<ReturnedRow[]>;

export async function readRows(inputs: readonly Input[], context: ReadContext, decode: Decode): Promise<Reading> {
  const reading: Reading = { changes: new Map(), notices: [], refusals: [] };
  const rows: ReturnedRow[][] = [];
  for (const input of inputs) {
    try {
      rows.push(await decode(input, context, reading));
    } catch (error) {
      reading.refusals.push(fileRefusal(error, input.file));
    }
  }
  addRows(rows.flat(), context, reading);
  const files = new Map(inputs.map(({ file }: Input, index: number) => [file, index]));
  for (const remarks of [reading.notices, reading.refusals]) {
    remarks.sort(
      ({ place: a }, { place: b }): number =>
        (files.get(a?.file ?? '') ?? 0) - (files.get(b?.file ?? '') ?? 0) || (a?.line ?? 0) - (b?.line ?? 0),
    );
  }
  return reading;
}
