import { isUtf8 } from 'node:buffer';
import { parse } from 'csv-parse/sync';
import { DataError, type Reading } from '../../source.js';

const LABEL_HEADING = /^(labels?|class|category)$/i;

function decodeText(bytes: Buffer, file: string, notes: string[]): string {
  const zeros = (parity: number): number =>
    bytes.subarray(0, 200).filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe' || (mark !== 'feff' && zeros(1) > zeros(0) + 2))
    return new TextDecoder('utf-16le').decode(bytes);
  if (mark === 'feff' || zeros(0) > 2) return new TextDecoder('utf-16be').decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  notes.push(
    `Read ${file} as Windows-1252 where it is not UTF-8. If its letters look wrong, save it as UTF-8.`,
  );
  // Line by line, since one pasted line must not garble the others. As a stream, because Node's short cut for
  // whole buffers treats this encoding as Latin-1.
  const lines = bytes
    .toString('latin1')
    .split(/(?<=[\r\n])/)
    .map((line) => Buffer.from(line, 'latin1'));
  return lines
    .map((line) => new TextDecoder(isUtf8(line) ? 'utf-8' : 'windows-1252').decode(line, { stream: true }))
    .join('');
}

/** Without the apostrophe or ="…" that keeps a spreadsheet from reading a cell as a formula or a number. */
const clean = (cell: string): string =>
  cell
    .trim()
    .replace(/^="(.*)"$/s, '$1')
    .replace(/^'(?=[=+\-@])/, '')
    .normalize('NFC');

/** The ways to write a name, from the most exact: its path, the ends of its path, and those without the extension. */
function spellings(name: string): string[] {
  const parts = name.normalize('NFC').split(/[\\/]/);
  const ends = parts.map((_, i) => parts.slice(i).join('/'));
  const stems = ends.map((end) => end.replace(/\.[^./#:]+(?=(#\d+)?(:\d+)?$)/, ''));
  const all = [...ends, ...stems, stems[stems.length - 1].replace(/^0+(?=\d+$)/, '')];
  return [...new Set([...all, ...all.map((spelling) => spelling.toLowerCase())])];
}

/** Finds the images that a cell could name. A cell may have a longer path than the image, or a shorter one. */
function matcher(names: readonly string[]): (cell: string) => number[] {
  const bySpelling = new Map<string, number[]>();
  for (const [index, name] of names.entries()) {
    for (const spelling of spellings(name))
      bySpelling.get(spelling)?.push(index) ?? bySpelling.set(spelling, [index]);
  }
  return (cell) => {
    const parts = cell.split(/[\\/]/);
    const ends = parts.map((_, i) => parts.slice(i).join('/'));
    const found =
      [...ends, ...ends.map((end) => end.toLowerCase())].map((end) => bySpelling.get(end)).find(Boolean) ??
      [];
    const exact = found.filter((index) => ends.includes(names[index].normalize('NFC')));
    return exact.length > 0 ? exact : found;
  };
}

/** The reading of the text, over all delimiters, in which one column names the most images. */
function bestTable(
  text: string,
  match: (cell: string) => number[],
): { rows: string[][]; column: number; hits: number } {
  let best = { rows: [] as string[][], column: 0, hits: 0 };
  for (const delimiter of [',', ';', '\t', '|']) {
    let rows: string[][];
    try {
      const lenient = {
        relax_column_count: true,
        relax_quotes: true,
        ltrim: delimiter !== '\t',
        record_delimiter: ['\r\n', '\n', '\r'],
      };
      rows = parse(text, { delimiter, ...lenient }).map((row) => row.map(clean));
    } catch {
      continue;
    }
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    const cellsOf = (column: number): string[] =>
      rows
        .slice(1)
        .map((row) => row[column] ?? '')
        .filter(Boolean);
    const isKey = (column: number): boolean =>
      new Set(cellsOf(column)).size === cellsOf(column).length &&
      cellsOf(column).some((cell) => match(cell).length > 0);
    // pandas and R number the rows in a first column with no heading. It names the images only if no other can.
    const isIndex =
      /^(|index|unnamed: 0)$/i.test(rows[0]?.[0] ?? '') && cellsOf(0).every((cell) => /^\d+$/.test(cell));
    const hasOtherKey =
      isIndex &&
      width > 2 &&
      [...Array(width).keys()].some(
        (column) => column > 0 && !LABEL_HEADING.test(rows[0][column] ?? '') && isKey(column),
      );
    for (let column = Number(hasOtherKey); column < width && width > 1; column++) {
      // A whole file name outweighs a bare number, which a column of row numbers or labels could match too.
      const weights = new Map(
        rows
          .map((row) => row[column] ?? '')
          .filter((cell) => cell && match(cell).length > 0)
          .map((cell) => [cell, /^\d+$/.test(cell) ? 1 : 2]),
      );
      const hits = [...weights.values()].reduce((a, b) => a + b, 0);
      if (hits > best.hits) best = { rows, column, hits };
    }
  }
  return best;
}

function labelColumnOf(
  file: string,
  heading: string[],
  body: string[][],
  nameColumn: number,
  wanted?: string,
): number {
  const width = body.reduce((widest, row) => Math.max(widest, row.length), 0);
  const filled = [...Array(width).keys()].filter(
    (column) => column !== nameColumn && body.some((row) => row[column]),
  );
  const titled = filled.filter((column) => heading[column]);
  const fits = (title: string): boolean =>
    wanted ? title.toLowerCase() === wanted.toLowerCase() : LABEL_HEADING.test(title);
  const byTitle = [...heading.keys()].filter((column) => column !== nameColumn && fits(heading[column]));
  const found = [byTitle, ...(wanted ? [] : [filled, titled])].find((columns) => columns.length === 1);
  if (found && filled.includes(found[0])) return found[0];
  if (found) throw new DataError(file, `its column "${heading[found[0]]}" is empty`);
  if (filled.length === 0) throw new DataError(file, 'it has no column of labels');
  const choices =
    titled.length > 0
      ? `from ${titled.map((column) => `"${heading[column]}"`).join(', ')}`
      : 'after giving the columns headings';
  throw new DataError(
    file,
    `${wanted ? `it has no column "${wanted}"` : 'several columns could be the labels'}. Choose one with \`labelColumn\`, ${choices}`,
  );
}

/** Each image's label, from a CSV in any encoding and with any delimiter. Columns are told apart by what they hold. */
export function readLabelTable(
  bytes: Buffer,
  file: string,
  names: readonly string[],
  { notes, labelColumn }: Reading,
): (string | undefined)[] {
  const match = matcher(names);
  const { rows, column, hits } = bestTable(decodeText(bytes, file, notes), match);
  if (hits === 0)
    throw new DataError(
      file,
      `it needs a column of file names, such as "${names[0]}", and a column of labels`,
    );
  const named = (row: string[]): number[] => (row[column] ? match(row[column]) : []);
  const above = rows
    .slice(
      0,
      rows.findIndex((row) => named(row).length > 0),
    )
    .filter((row) => row.filter(Boolean).length > 1);
  const heading = above.findLast((row) => !/\.\w{3,4}$/.test(row[column] ?? '')) ?? [];
  const labelAt = labelColumnOf(
    file,
    heading,
    rows.filter((row) => named(row).length > 0),
    column,
    labelColumn,
  );

  if (heading[labelAt] && !labelColumn)
    notes.push(`Took the labels from the column "${heading[labelAt]}" of ${file}.`);
  const labels = names.map((): string | undefined => undefined);
  let strays = 0;
  for (const [line, row] of rows.entries()) {
    const [index, other] = named(row);
    const problem = (text: string): DataError => new DataError(file, `row ${line + 1} ${text}`);
    if (other !== undefined)
      throw problem(
        `names "${row[column]}", which could be ${names[index]} or ${names[other]}. Give its whole path`,
      );
    if (index === undefined)
      strays += Number(line > rows.indexOf(heading) && Boolean(row[column] && row[labelAt]));
    if (index === undefined || !row[labelAt]) continue;
    if ((labels[index] ?? row[labelAt]) !== row[labelAt])
      throw problem(`labels ${names[index]} "${row[labelAt]}", but it is already "${labels[index]}"`);
    labels[index] = row[labelAt];
  }
  if (strays > 0)
    notes.push(`${file} has ${strays} ${strays === 1 ? 'row that names' : 'rows that name'} no image.`);
  return labels;
}
