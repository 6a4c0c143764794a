// The tables in a file's sheets, each with the column that says which images its rows are about.
import { DataError, groupBy, listed } from '@gsub/support/internal';
import { wellAt, wellOf } from '../../origins/wells.js';
import { plainForm, plateForm } from '../../origins/words.js';
import { gridsIn } from '../tables/grids.js';
import { headingAbove, tableBelow } from '../tables/headings.js';
import { columnsCalled, columnsIn, filledIn, type Row, type Sheet, type Table } from '../tables/table.js';
import type { TableFile } from '../tables/table-file.js';
import type { Images } from './key.js';
import { type NameIndex, nameColumnIn } from './name-key.js';
import { wordsAmong } from './word-keys.js';

export interface Keyed extends Table {
  readonly by: 'name' | 'well' | 'word';
  /** One, or for wells perhaps a row's and a column's. */
  readonly keys: readonly number[];
}

/** Headings are looked for in so many rows. */
const TOP = 100;

export const wellIn = (cells: readonly string[], [first, second]: readonly number[]): string | undefined =>
  second === undefined ? wellOf(cells[first] ?? '') : wellAt(cells[first] ?? '', cells[second] ?? '');

/** The wells that headings announce: a column called well, or one called row and one called column. */
function announcedWells(sheet: Sheet): Keyed | undefined {
  for (const [at, { cells }] of sheet.rows.slice(0, TOP).entries()) {
    const [wells, [row], [column]] = (['well', 'row', 'column'] as const).map((kind) =>
      columnsCalled(cells, kind),
    );
    const choices = [
      ...wells.map((well) => [well]),
      ...(row !== undefined && column !== undefined ? [[row, column]] : []),
    ];
    const below = sheet.rows.slice(at + 1, at + TOP);
    const keys = choices.find(
      (own) => below.filter((one) => wellIn(one.cells, own)).length > below.filter(filledIn).length / 2,
    );
    if (keys && cells.filter(Boolean).length > 1) return { ...tableBelow(sheet, at), by: 'well', keys };
  }
  return undefined;
}

/** Columns that hold wells under any other heading. */
function columnsOfWells({ rows }: Sheet, isWell: (cell: string) => boolean): number[] {
  return columnsIn(rows).filter((column) => {
    const cells = rows.slice(0, 10 * TOP).flatMap((row) => row.cells[column] || []);
    return cells.filter(isWell).length >= Math.max(1, cells.length / 2);
  });
}

/** Whether the file has wells, so that words such as b2 in the images' names are probably wells too. */
export const hasWells = ({ readings: [read] }: TableFile): boolean =>
  (read?.() ?? []).some(
    (sheet) =>
      announcedWells(sheet) !== undefined ||
      gridsIn(sheet, () => false).length > 0 ||
      columnsOfWells(sheet, (cell) => /^[a-p]-?\d\d$/i.test(cell)).length > 0,
  );

function keyedBy(sheet: Sheet, by: Keyed['by'], column: number, first: number): Keyed {
  return { ...tableBelow(sheet, headingAbove(sheet.rows, first, column)), by, keys: [column] };
}

function byWells(sheet: Sheet, file: string, wells: ReadonlySet<string>): Keyed | undefined {
  if (wells.size === 0) return undefined;
  const announced = announcedWells(sheet);
  if (announced) return announced;
  const found = columnsOfWells(sheet, (cell) => wellOf(cell) !== undefined)
    .filter((column) => sheet.rows.some(({ cells }) => wells.has(wellIn(cells, [column]) ?? '')))
    .map((column) =>
      keyedBy(
        sheet,
        'well',
        column,
        sheet.rows.findIndex(({ cells }) => wellIn(cells, [column])),
      ),
    );
  if (found.length < 2) return found[0];
  const titles = found.map(({ heading, keys }) => `"${heading[keys[0]] ?? keys[0] + 1}"`);
  throw new DataError(
    file,
    `its columns ${listed(titles)} could each be the wells. Call the right one "well"`,
  );
}

function byWords(sheet: Sheet, words: ReadonlySet<string>): Keyed | undefined {
  const { rows } = sheet;
  // A heading such as "mouse" may be a word of the names too.
  const top = rows.findIndex((row) => filledIn(row) > 1);
  const isWord = ({ cells }: Row, column: number): boolean => words.has(plainForm(cells[column] ?? ''));
  const [best] = columnsIn(rows)
    .map((column) => ({
      column,
      hits: new Set(rows.slice(top + 1).flatMap((row) => (isWord(row, column) ? row.cells[column] : [])))
        .size,
    }))
    .sort((a, b) => b.hits - a.hits);
  if (!best?.hits) return undefined;
  return keyedBy(
    sheet,
    'word',
    best.column,
    rows.findIndex((row, i) => i > top && isWord(row, best.column)),
  );
}

/** Tables with the same headings are one, and a plate in a title becomes a column. */
function stacked(tables: readonly Keyed[]): Keyed[] {
  const withPlates = tables.map((table): Keyed => {
    const { heading, rows, plate } = table;
    if (!plate || heading.length === 0 || columnsCalled(heading, 'plate').length > 0) return table;
    const widened = ({ line, cells }: Row): Row => ({
      line,
      cells: [...heading.map((_, i) => cells[i] ?? ''), plate],
    });
    return { ...table, heading: [...heading, 'plate'], rows: rows.map(widened) };
  });
  const alike = groupBy(withPlates, ({ heading, by, keys }) => JSON.stringify([heading, by, keys]));
  return [...alike.values()].map((same) => ({ ...same[0], rows: same.flatMap(({ rows }) => rows) }));
}

/** Empty where no reading of the file has a column of the images' names, their wells or, with `takesWords`, their words. */
export function findTables(file: TableFile, images: Images, index: NameIndex, takesWords: boolean): Keyed[] {
  const { subjects } = images;
  const wells = new Set(subjects.flatMap(({ origin, rivalWells }) => origin?.well ?? rivalWells ?? []));
  const plates = new Set([...new Set(subjects.map(({ origin }) => origin?.plate ?? ''))].map(plateForm));
  const isPlate = (title: string): boolean =>
    /^(plate|p)[ _-]?\d/i.test(title) || (title !== '' && plates.has(plateForm(title)));
  const inSheet = (sheet: Sheet): Keyed[] => {
    const grids = wells.size > 0 && !announcedWells(sheet) ? gridsIn(sheet, isPlate) : [];
    if (grids.length > 0) return grids.map((grid) => ({ ...grid, by: 'well', keys: [0] }));
    const names = nameColumnIn(sheet.rows, index);
    const list =
      !names || names.isBare || wellOf(sheet.rows[names.first].cells[names.column])
        ? byWells(sheet, file.name, wells)
        : undefined;
    const found = list ?? (names && keyedBy(sheet, 'name', names.column, names.first));
    return found ? [{ ...found, plate: isPlate(sheet.name ?? '') ? sheet.name : undefined }] : [];
  };
  for (const read of file.readings) {
    const tables = read().flatMap(inSheet);
    if (tables.length > 0) return stacked(tables);
  }
  const words = takesWords ? wordsAmong(images) : undefined;
  for (const read of words ? file.readings : []) {
    const tables = read().flatMap((sheet) => byWords(sheet, words as Set<string>) ?? []);
    if (tables.length > 0) return stacked(tables);
  }
  return [];
}
