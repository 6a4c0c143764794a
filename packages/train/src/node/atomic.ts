import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';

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

/** Replaces a file so that a crash or a full disk leaves either the old contents or the new, whole. */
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
