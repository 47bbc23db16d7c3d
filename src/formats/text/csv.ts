import Papa from 'papaparse';

export type CsvCell = string | number | null | undefined;

/** The cells of one row, in which quotes may hide the delimiter. */
export function splitCsvRow(line: string, delimiter: string): string[] {
  return line.includes('"') ? (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []) : line.split(delimiter);
}

/** CSV with a header row. Text that a spreadsheet would run as a formula is guarded; numbers that are not finite are left empty. */
export function writeCsv(header: readonly string[], rows: readonly (readonly CsvCell[])[]): string {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? null : cell)),
  );
  return `${Papa.unparse([header, ...cells], { escapeFormulae: /^[=+\-@\t\r]/, newline: '\n' })}\n`;
}
