/** What a command found: `json` for programs, `text` for people. */
export interface Outcome {
  readonly json: object;
  readonly text: string;
  readonly exitCode?: number;
}

/** A wrong call, as opposed to a failure. It exits with 2. */
export class UsageError extends Error {}

/** File names and labels may hold anything, and must not steer the terminal or break a line. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (c) =>
    JSON.stringify(c)
      .slice(1, -1)
      .replace(/\p{Cc}/u, '?'),
  );

export const tell = (message: string): void => void process.stderr.write(`${printable(message)}\n`);

export const lines = (...rows: (string | false | undefined)[]): string =>
  rows.flatMap((row) => (row ? printable(row) : [])).join('\n');

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const figure = (value: number): string =>
  value === 0 ? '0' : Math.abs(value) < 0.1 ? value.toExponential(2) : value.toPrecision(3);
