// The cells of a CSV file, whatever separates them.
import { CsvError, parse } from 'csv-parse/sync';
import type { ReadContext } from '../adapter.js';
import { refuseFile } from '../exchange/refusal.js';
import { findHeader, type Header, NO_HEADER } from '../exchange/sheet.js';

export interface Table {
  cells: string[][];
  header: Header;
}

const SEPARATORS = [',', ';', '\t', '|'];
const OPTIONS = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'] };

/** The separator is the one under which there is a header: counting them would be misled by the texts. */
function findSeparator(text: string, context: ReadContext): string | undefined {
  const lines = text.slice(0, 200_000).split(/\r\n?|\n/, 100);
  const split = (separator: string): string[][] =>
    lines.map((line: string): string[] => line.replaceAll('"', '').split(separator));
  return SEPARATORS.find((separator: string): boolean => !!findHeader(split(separator), context));
}

export function readTable(whole: string, file: string, context: ReadContext): Table {
  // Excel obeys this first line and does not show it as a row.
  const text = whole.replace(/^"?sep=."?[,;\t]*\r?\n/i, '');
  const delimiter = findSeparator(text, context);
  if (!delimiter) throw new Error(NO_HEADER);
  try {
    const cells = parse(text, { ...OPTIONS, delimiter });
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
