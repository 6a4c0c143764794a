import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';

export const PARTIAL = '.partial';

export function writeFailure(path: string, cause: unknown): Error {
  const { code, message } = cause as NodeJS.ErrnoException;
  const reasons: Record<string, string> = {
    ENOSPC: 'the disk is full',
    EDQUOT: 'the disk quota is used up',
    EFBIG: 'the file would pass the size limit',
    EACCES: 'permission is denied',
    EROFS: 'the disk is read-only',
    EISDIR: 'it is a folder',
    ENOTDIR: 'a part of its path is a file',
    EEXIST: 'a file is in the way',
  };
  return new Error(`Cannot write ${path}: ${reasons[code ?? ''] ?? message}.`, { cause });
}

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (cause) {
    throw writeFailure(folder, cause);
  }
}

/**
 * Replaces a file so that a crash or a full disk leaves either the old contents or the new, whole. It is for a folder
 * that this process has locked: the draft's name is fixed, so that the next write replaces one that a kill left.
 */
export function writeAtomic(path: string, contents: string | Uint8Array): void {
  let opened = false;
  try {
    const file = openSync(path + PARTIAL, 'w');
    opened = true;
    try {
      writeFileSync(file, contents);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(path + PARTIAL, path);
  } catch (cause) {
    if (opened) rmSync(path + PARTIAL, { force: true });
    throw writeFailure(path, cause);
  }
}

/** The file appears only when it is whole. Other processes may write the same path at the same time. */
export async function writeChunks(
  path: string,
  chunks: Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>,
): Promise<void> {
  makeFolder(dirname(path));
  const draft = `${path}.${randomUUID().slice(0, 8)}${PARTIAL}`;
  const failed = (cause: unknown): never => {
    throw writeFailure(path, cause);
  };
  const file = await open(draft, 'w').catch(failed);
  try {
    try {
      for await (const chunk of chunks) await file.writeFile(chunk).catch(failed);
    } finally {
      await file.close();
    }
    await rename(draft, path).catch(failed);
  } finally {
    await rm(draft, { force: true });
  }
}
