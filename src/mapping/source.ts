import { NONE } from '../core/links.js';
import { readGrid } from '../formats/csv/delimiter.js';
import { CsvTable } from '../formats/csv/table.js';
import { MAX_RECORDS, Refusal, TOO_MANY_RECORDS } from '../formats/failure.js';
import type { Flaw } from '../formats/findings.js';
import { parseJson, type JsonDocument } from '../formats/json/parser.js';
import { Lines } from '../formats/lines.js';
import { requireText, sniffFormat } from '../formats/sniff.js';
import { Evidence } from './detection/evidence.js';
import { findLayout } from './detection/header.js';
import { findRecordSets, recordSetAt } from './detection/record-sets.js';
import type { Choices, Reading } from './mapping.js';

/** A text that has been parsed, and the sets of records that its hierarchy may be in. */
export interface Source {
  readonly reading: Reading;
  readonly flaws: readonly Flaw[];
  readonly csv?: CsvTable;
  readonly json?: JsonDocument;
  sets(choices: Choices): Iterable<Evidence>;
}

export function openSource(text: string, choices: Choices, name?: string): Source {
  requireText(text);
  const format =
    choices.format ?? (choices.delimiter === undefined ? sniffFormat(text, name) : 'csv');
  return format === 'csv' ? openCsv(text, choices) : openJson(text);
}

function openCsv(text: string, { delimiter, headerRow }: Reading): Source {
  if (delimiter !== undefined && !/^[^"\r\n]$/.test(delimiter)) {
    const message = 'A delimiter is one character, and not a quote or a line break.';
    throw new Refusal({ code: 'bad-mapping', message, remedy: 'delimiter' });
  }
  const grid = readGrid(text, delimiter);
  const layout = findLayout(grid, headerRow);
  if (grid.rowCount - layout.firstRecord > MAX_RECORDS) throw new Refusal(TOO_MANY_RECORDS);

  const csv = new CsvTable(grid, layout);
  const line =
    layout.header === NONE ? 0 : new Lines(text).positionAt(grid.start(layout.header, 0)).line;
  return {
    reading: { format: 'csv', delimiter: grid.delimiter, headerRow: line },
    flaws: grid.flaws,
    csv,
    sets: (choices) => [new Evidence(csv, choices)],
  };
}

function openJson(text: string): Source {
  const json = parseJson(text);
  return {
    reading: { format: json.format },
    flaws: json.flaws,
    json,
    *sets(choices) {
      const sets =
        choices.records === undefined ? findRecordSets(json) : [recordSetAt(json, choices.records)];
      for (const { table, pointer } of sets) yield new Evidence(table, choices, pointer);
    },
  };
}
