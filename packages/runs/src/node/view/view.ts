import { join } from 'node:path';
import { LocalData, pageOf } from '@gsub/atlas/internal';
import { FolderInUse, type Lock, lockFolder, makeFolder } from '@gsub/support/node/internal';
import { chooseBackend } from '../../backend.js';
import { openHoldings } from './holdings.js';
import { keeperIn, labelTableIn, VIEW_FOLDER, writeLabelTable } from './label-files.js';
import { serve } from './server.js';

/** The table is written when the labels have been still for so long. */
const QUIET = 1000;
/** From here on, the fast kernels save more in guessing than they take to load. */
const LARGE = 50_000;

export interface Viewer {
  /** With its token. */
  readonly url: string;
  readonly count: number;
  /** The path of the table of labels. */
  readonly labels: string;
  close(): Promise<void>;
}

function lockFor(run: string, folder: string): Lock {
  makeFolder(folder);
  try {
    return lockFolder(folder);
  } catch (cause) {
    if (!(cause instanceof FolderInUse)) throw cause;
    throw new Error(
      `${run} is being served already. Open that address in another tab, or stop that command.`,
      { cause },
    );
  }
}

/** Keeps the table up to date. What it gives writes any last change. */
function keepTable(
  folder: string,
  { book }: LocalData,
  onNote?: (text: string) => void,
): () => Promise<void> {
  let [written, writing] = [0, Promise.resolve()];
  function write(): Promise<void> {
    writing = writing
      .then(async () => {
        const { version } = book;
        if (version !== written) await writeLabelTable(folder, book.table());
        written = version;
      })
      .catch((error: Error) => onNote?.(`${error.message} The history still has every label.`));
    return writing;
  }
  let next = setTimeout(write, 0);
  book.subscribe(() => {
    clearTimeout(next);
    next = setTimeout(write, QUIET);
  });
  return () => {
    clearTimeout(next);
    return write();
  };
}

/** Serves an explored run's atlas on the loopback, and keeps its labels in the run's folder. Port 0 is any that is free. */
export async function viewRun(
  run: string,
  { port = 0, onNote }: { port?: number; onNote?(text: string): void } = {},
): Promise<Viewer> {
  const holdings = await openHoldings(run);
  const folder = join(run, VIEW_FOLDER);
  const endings: (() => unknown)[] = [holdings.close];
  async function close(): Promise<void> {
    for (const end of endings.splice(0).reverse()) await end();
  }
  try {
    const lock = lockFor(run, folder);
    endings.push(() => lock.release());
    if (holdings.summary.count > LARGE) await chooseBackend();
    const data = new LocalData(holdings, keeperIn(folder, lock));
    endings.push(keepTable(folder, data, onNote));
    const server = await serve(pageOf(holdings.summary.title), data, port);
    endings.push(server.close);
    return { url: server.url, count: holdings.summary.count, labels: labelTableIn(folder), close };
  } catch (error) {
    await close();
    throw error;
  }
}
