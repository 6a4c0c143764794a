// Plate maps that are laid out as the plate is: letters down the side, numbers along the top.
import { range } from '@gsub/support/internal';
import { rowNumber, wellAt } from '../../origins/wells.js';
import { columnsIn, filledIn, type Row, type Sheet, type Table } from './table.js';

const DEFAULT_HEADING = 'treatment';
/** Titles that say nothing of what the cells hold. */
const EMPTY_TITLE =
  /^(|\W*|rows?\W*(col\w*)?|wells?|unnamed: 0|(sheet|tabelle|feuil|hoja|foglio)\s?\d*|(plate)?[ _-]?(map|layout))$/i;
/** The line above a grid may be a remark, and not its heading. */
const REMARK = /^[#`]|^sep=|: .|\b(map|layout)\b/i;
/** Beyond these, a sheet is not turned to look for a grid with its letters along the top. */
const MOST_TURNED = 500;

const isLetter = (cell = ''): boolean => /^[a-z]+$/i.test(cell) && rowNumber(cell) !== undefined;
const numberOf = (cell = ''): number => (cell && Number.isInteger(Number(cell)) ? Number(cell) : Number.NaN);

interface Grid {
  readonly titles: readonly string[];
  readonly rows: readonly Row[];
}

/** The grid whose first number is at `top` and `start`. R leaves out the corner, so the numbers then start the row. */
function gridAt(rows: readonly Row[], top: number, start: number): Grid | undefined {
  const { cells: numbers } = rows[top];
  const isStart =
    numberOf(numbers[start + 1]) === numberOf(numbers[start]) + 1 &&
    Number.isNaN(numberOf(numbers[start - 1]));
  if (!isStart) return undefined;
  const side = Math.max(0, start - 1);
  let width = 2;
  while (numberOf(numbers[start + width]) === numberOf(numbers[start]) + width) width++;
  const letterAt = (i: number): number =>
    isLetter(rows[i]?.cells[side]) ? (rowNumber(rows[i].cells[side]) as number) : 0;
  let end = top + 1;
  while (letterAt(end) > (end > top + 1 ? letterAt(end - 1) : 0)) end++;
  if (end === top + 1) return undefined;
  const above = rows[top - 1];
  const title = above && (above.cells[side] || above.cells[side + 1]);
  return {
    titles: [
      start > 0 ? numbers[side] : '',
      title && !isLetter(title) && filledIn(above) <= width ? title : '',
    ],
    rows: rows.slice(top + 1, end).flatMap(({ line, cells }) =>
      range(width).flatMap((i) => {
        const well = wellAt(cells[side], numbers[start + i]);
        return well && cells[side + 1 + i] ? { line, cells: [well, cells[side + 1 + i]] } : [];
      }),
    ),
  };
}

const gridsOf = (rows: readonly Row[]): Grid[] =>
  rows.flatMap(({ cells }, top) =>
    rows[top + 1]?.cells.some(isLetter) ? cells.flatMap((_, start) => gridAt(rows, top, start) ?? []) : [],
  );

const turned = (rows: readonly Row[]): Row[] =>
  columnsIn(rows).map((column) => ({
    line: column + 1,
    cells: rows.map(({ cells }) => cells[column] ?? ''),
  }));

/** Each grid as a list of wells. Its corner, the line above it or its sheet's name gives its heading, or its plate. */
export function gridsIn({ name = '', rows: all }: Sheet, isPlate: (title: string) => boolean): Table[] {
  const rows = all.filter(filledIn);
  const upright = gridsOf(rows);
  const grids = upright.length === 0 && rows.length <= MOST_TURNED ? gridsOf(turned(rows)) : upright;
  return grids.map(({ titles, rows: wells }) => {
    const said = [...titles, name].filter((title) => !EMPTY_TITLE.test(title));
    return {
      heading: ['well', said.find((title) => !isPlate(title) && !REMARK.test(title)) ?? DEFAULT_HEADING],
      rows: wells,
      plate: said.find(isPlate),
    };
  });
}
