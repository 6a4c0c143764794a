/** A plate of 1,536 wells has rows A to AF. */
const [MOST_ROWS, MOST_COLUMNS] = [32, 48];

const LETTERED = /^(?:well)?[-_ ]*([a-z]{1,2})[-_ :/]*(\d{1,3})$/i;
const NUMBERED = /^r(\d{1,2})[-_ ]?c(\d{1,2})$/i;

/** A row's number from 1, whether it is given as one or by its letters. */
export function rowNumber(row: string): number | undefined {
  const letters = [...row.toUpperCase()].map((letter) => letter.charCodeAt(0) - 64);
  const number = /^[a-z]{1,2}$/i.test(row) ? letters.reduce((sum, letter) => 26 * sum + letter) : Number(row);
  return Number.isInteger(number) && number >= 1 && number <= MOST_ROWS ? number : undefined;
}

/** A well in the one spelling that gsub uses, such as B02. Undefined where no plate has it. */
export function wellAt(row: string, column: string): string | undefined {
  const [down, across] = [rowNumber(row), Number(column)];
  if (!down || !Number.isInteger(across) || across < 1 || across > MOST_COLUMNS) return undefined;
  const letters = (down > 26 ? 'A' : '') + String.fromCharCode(65 + ((down - 1) % 26));
  return letters + String(across).padStart(2, '0');
}

/** B2, b02, B-02 and r02c02 are all B02. */
export function wellOf(text: string): string | undefined {
  const [, row, column] = NUMBERED.exec(text) ?? LETTERED.exec(text) ?? [];
  return row && wellAt(row, column);
}

export const rowOf = (well: string): string => well.slice(0, -2);

/** Rows past P are rare, and names such as t01 and z03 are common. */
export const isOnCommonPlate = (well: string): boolean => /^[A-P]\d/.test(well);
