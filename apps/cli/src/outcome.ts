/** What a command found: `json` for programs, `text` for people. */
export interface Outcome {
  readonly json: object;
  readonly text: string;
  readonly exitCode?: number;
}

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
