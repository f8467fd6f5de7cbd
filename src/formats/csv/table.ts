// The cells of a CSV file, whatever separates them.
import { CsvError, parse } from 'csv-parse/sync';
import type { ReadContext } from '../adapter.js';
import { findHeader, type Header, NO_HEADER } from '../exchange/sheet.js';
import { refuseFile } from '../remarks.js';

export interface Table {
  cells: string[][];
  header: Header;
}

const SEPARATORS = [',', ';', '\t', '|'];
const OPTIONS = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'] };

/** The separator is the one under which there is a header: counting them would be misled by the texts. */
function findDialect(text: string, context: ReadContext): { delimiter: string; ltrim: boolean } {
  const lines = text.slice(0, 200_000).split(/\r\n?|\n/, 100);
  for (const delimiter of SEPARATORS) {
    const cells = lines.map((line: string): string[] => line.replaceAll('"', '').split(delimiter));
    const titles = cells[findHeader(cells, context)?.row ?? -1];
    if (!titles) continue;
    // Where the header has a space after each separator, such spaces are no part of the texts.
    const isSpaced = titles.every((title: string, column: number): boolean => (title[0] === ' ') === column > 0);
    return { delimiter, ltrim: isSpaced && delimiter !== '\t' };
  }
  throw new Error(NO_HEADER);
}

export function readTable(whole: string, file: string, context: ReadContext): Table {
  // Excel obeys this first line and does not show it as a row.
  const text = whole.replace(/^"?sep=."?[,;\t]*\r?\n/i, '');
  try {
    const cells = parse(text, { ...OPTIONS, ...findDialect(text, context) });
    const header = findHeader(cells, context);
    if (!header) throw new Error(NO_HEADER);
    return { cells, header };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = Number(error.records) + 1;
    const cause = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'A double quote is never closed.' : `${error.message}.`;
    return refuseFile({ file, line, column: 1 }, `Row ${line}: ${cause} The file may be cut short.`);
  }
}
