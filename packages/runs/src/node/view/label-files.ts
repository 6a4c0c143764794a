// A run's labels on disk. The history is the record, and the table is written from it.
import { existsSync, readFileSync, truncateSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { type Entry, type Keeper, parseEntry } from '@gsub/atlas/internal';
import { type Lock, writeAtomic, writeCsv, writeFailure } from '@gsub/support/node/internal';

export const VIEW_FOLDER = 'view';
const HISTORY = 'history.jsonl';
const FIRST_LINE = JSON.stringify({ format: 1 });

export const labelTableIn = (folder: string): string => join(folder, 'labels.csv');

export const writeLabelTable = (folder: string, rows: readonly (readonly string[])[]): Promise<void> =>
  writeCsv(labelTableIn(folder), rows);

/** A last line with no end was being written at a kill, and was never shown as saved. It is cut off. */
function readHistory(path: string): { entries: Entry[]; length: number } {
  const bytes = readFileSync(path);
  const lines: string[] = [];
  let length = 0;
  for (let end = bytes.indexOf('\n'); end >= 0; end = bytes.indexOf('\n', length)) {
    lines.push(bytes.toString('utf8', length, end).trim());
    length = end + 1;
  }
  if (lines[0] !== FIRST_LINE)
    throw new Error(`${path} is not a history of labels that is known here. Upgrade gsub, or move it away.`);
  const entries = lines.slice(1).map((line, i) => {
    const entry = parseEntry(line);
    if (!entry)
      throw new Error(
        `Line ${i + 2} of ${path} is damaged. Mend it or remove it: the other lines stand by themselves.`,
      );
    return entry;
  });
  if (length < bytes.length) truncateSync(path, length);
  return { entries, length };
}

/** `lock` is the folder's. */
export function keeperIn(folder: string, lock: Lock): Keeper {
  const path = join(folder, HISTORY);
  if (!existsSync(path)) writeAtomic(path, `${FIRST_LINE}\n`);
  const history = readHistory(path);
  let { length } = history;
  async function write(line: Buffer): Promise<void> {
    const file = await open(path, 'r+');
    try {
      // What a failed write left must not spoil this one.
      await file.truncate(length);
      for (let done = 0; done < line.length; )
        done += (await file.write(line, done, line.length - done, length + done)).bytesWritten;
      await file.sync();
    } finally {
      await file.close();
    }
  }
  return {
    place: 'disk',
    earlier: history.entries,
    async append(entry) {
      lock.assertHeld();
      const line = Buffer.from(`${JSON.stringify(entry)}\n`);
      await write(line).catch((cause) => Promise.reject(writeFailure(path, cause)));
      length += line.length;
    },
  };
}
