// Which row has the headings. Titles may come before it, and rows that name no image after it.
import { wellOf } from '../../origins/wells.js';
import { filledIn, HEADINGS, plainHeading, type Row, type Sheet, type Table } from './table.js';

/** EcoTaxa's second row says [t] for text and [f] for numbers. */
const isTypeRow = ({ cells }: Row): boolean =>
  cells.some(Boolean) && cells.every((cell) => /^(\[[tf]\])?$/.test(cell));

const shapeOf = (cell: string): string => cell.replace(/\d+/g, '9').replace(/\p{L}+/gu, 'a');
const isNumber = (cell = ''): boolean => /^[-+]?[\d.,]*\d$/.test(cell);

/** `first` is the first row whose cell in `column` is known to be a key. */
export function headingAbove(rows: readonly Row[], first: number, column: number): number | undefined {
  const { cells: sample } = rows[first];
  const shape = shapeOf(sample[column]);
  const isData = ({ cells }: Row): boolean => {
    const key = cells[column] ?? '';
    const hasKey =
      /(\.\w{3,4}|(^|[#:])\d+)$/.test(key) || wellOf(key) || (shape.includes('9') && shapeOf(key) === shape);
    return Boolean(hasKey) || cells.some((cell, i) => i !== column && isNumber(cell) && isNumber(sample[i]));
  };
  const above = [...rows.keys()].slice(0, first).filter((i) => filledIn(rows[i]) > 1 && !isTypeRow(rows[i]));
  const possible = above.filter((i) => !isData(rows[i]));
  const isKnown = (i: number): boolean =>
    rows[i].cells.some(
      (cell) => cell && Object.values(HEADINGS).some((known) => known.test(plainHeading(cell))),
    );
  const last = possible.at(-1);
  // Headings may be numbers, such as the hours of a time course.
  if (last === undefined) return above.find(isKnown);
  if (isKnown(last) || /[9.]/.test(shape)) return last;
  // Keys of letters alone look like headings. Then the headings are the top of the block.
  let top = last;
  while (possible.includes(top - 1) && !isKnown(top) && filledIn(rows[top - 1]) >= filledIn(rows[top])) top--;
  return top;
}

/** No two columns may have one heading. */
function distinct(heading: readonly string[]): string[] {
  const taken = new Set<string>();
  return heading.map((title) => {
    let name = title;
    for (let copy = 2; name && taken.has(name); copy++) name = `${title}_${copy}`;
    taken.add(name);
    return name;
  });
}

/** The rows below the headings, without blank ones and without the headings again, as joined files have them. */
export function tableBelow({ rows }: Sheet, at?: number): Table {
  const titles = at === undefined ? [] : rows[at].cells;
  const below = rows.slice((at ?? -1) + 1);
  const types = below[0] && isTypeRow(below[0]) ? below[0].cells : [];
  const isRepeat = ({ cells }: Row): boolean =>
    titles.length > 0 && titles.every((title, i) => cells[i] === title);
  const heading = distinct(titles);
  return {
    heading,
    rows: below.filter((row) => row.cells.some(Boolean) && !isTypeRow(row) && !isRepeat(row)),
    texts: heading.filter((_, column) => types[column] === '[t]'),
  };
}
