// Replaces several files of a folder as one step. They are written in a draft first, and a journal then lists the moves.
// A kill before the journal leaves the old files. After it, readers find the new ones, and the next writer ends the moves.
import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { makeFolder, writeAtomic, writeFailure } from './atomic.js';

const DRAFTS = '.draft';

/** Paths are relative, with `/` between their parts. */
export interface Publication {
  /** The name of the draft. */
  readonly draft: string;
  /** Its files, which take the same paths in the folder, in this order. */
  readonly move: readonly string[];
  /** The folder's files that must not be seen beside the new ones. */
  readonly remove: readonly string[];
}

const journalOf = (folder: string): string => join(folder, DRAFTS, 'journal.json');

/** Where files are written before they are published. It is hidden, so that nothing takes it for data. */
export const draftOf = (folder: string, name: string): string => join(folder, DRAFTS, name);

export const hasDrafts = (folder: string): boolean => existsSync(join(folder, DRAFTS));

/** Removes every draft. */
export const discardDrafts = (folder: string): void =>
  rmSync(join(folder, DRAFTS), { recursive: true, force: true });

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

const staysInside = (path: unknown): boolean =>
  typeof path === 'string' && path.split(/[\\/]/).every((part) => part !== '' && part !== '..');

function readJournal(folder: string): Publication | undefined {
  const text = readIfThere(journalOf(folder));
  if (!text) return undefined;
  try {
    const journal: Publication = JSON.parse(text.toString());
    if ([journal.draft, ...journal.move, ...journal.remove].every(staysInside)) return journal;
  } catch {
    // Reported below.
  }
  throw new Error(`${journalOf(folder)} is damaged. Remove it.`);
}

/** A file's contents as last published, or undefined where there is none. It needs no lock. */
export function readPublished(folder: string, name: string): Buffer | undefined {
  const journal = readJournal(folder);
  if (journal?.move.includes(name))
    return readIfThere(join(draftOf(folder, journal.draft), name)) ?? readIfThere(join(folder, name));
  return journal?.remove.includes(name) ? undefined : readIfThere(join(folder, name));
}

/** Ends a publication that a kill cut short, if there is one. It needs the folder's lock. */
export function finishPublishing(folder: string): void {
  const journal = readJournal(folder);
  if (!journal) return;
  const draft = draftOf(folder, journal.draft);
  const moved = new Set(journal.move.filter((name) => !existsSync(join(draft, name))));
  for (const name of journal.remove) if (!moved.has(name)) rmSync(join(folder, name), { force: true });
  for (const name of journal.move) if (!moved.has(name)) renameSync(join(draft, name), join(folder, name));
  rmSync(journalOf(folder));
}

function flush(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** All that could fail is tried before anything is removed. It needs the folder's lock. */
export function publish(folder: string, publication: Publication): void {
  const isFolder = (name: string): boolean =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory() ?? false;
  for (const name of publication.move) {
    makeFolder(dirname(join(folder, name)));
    if (isFolder(name)) throw writeFailure(join(folder, name), { code: 'EISDIR' });
    flush(join(draftOf(folder, publication.draft), name));
  }
  const remove = publication.remove.filter((name) => existsSync(join(folder, name)) && !isFolder(name));
  writeAtomic(journalOf(folder), JSON.stringify({ ...publication, remove }));
  finishPublishing(folder);
}
