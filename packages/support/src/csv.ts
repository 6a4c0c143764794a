/** A number, or signs alone as in "+/-". No spreadsheet can run these. */
const HARMLESS = /^([-+]((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf(inity)?)|[-+/]+)$/i;

/** A spreadsheet would run a cell that starts with one of these as a formula. An apostrophe keeps it text. */
export function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) && !HARMLESS.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export type Row = readonly (string | number)[];

export const csvLine = (row: Row): string => `${row.map(cell).join(',')}\n`;

/** Whether there are letters that Excel would misread without a byte-order mark. */
export const needsMark = (rows: readonly Row[]): boolean =>
  rows.some((row) => row.some((value) => typeof value === 'string' && /\P{ASCII}/u.test(value)));
