import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { open, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { waitForFolder } from '@gsub/support/node/internal';
import type { DownloadProgress } from '../../load-options.js';

export interface Download {
  readonly url: string;
  /** Where the publisher gives one. */
  readonly md5?: string;
  readonly sha256?: string;
  /** What to do where it fails, in place of putting the file in the cache by hand. */
  readonly advice?: string;
}

export const gsubCache = (): string =>
  process.env.GSUB_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'gsub');

const SILENCE_MS = 30_000;
const ATTEMPTS = 3;

const sizeOf = async (path: string): Promise<number> => (await stat(path).catch(() => undefined))?.size ?? 0;

async function hashOf(path: string, algorithm: string): Promise<string> {
  const hash = createHash(algorithm);
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest('hex');
}

/** Fetches what `partial` lacks. The file's version is kept beside it, so that halves of two versions are never joined. */
async function continueDownload(
  url: string,
  partial: string,
  report: (received: number, total?: number) => void,
  signal?: AbortSignal,
): Promise<void> {
  const [have, versionFile] = [await sizeOf(partial), `${partial}.version`];
  const version = await readFile(versionFile, 'utf8').catch(() => '');
  const abort = new AbortController();
  const silence = setTimeout(() => abort.abort(new Error('the server fell silent')), SILENCE_MS);
  try {
    const resuming = have > 0 && { range: `bytes=${have}-`, ...(version && { 'if-range': version }) };
    const response = await fetch(url, {
      headers: { 'accept-encoding': 'identity', ...resuming },
      signal: signal ? AbortSignal.any([signal, abort.signal]) : abort.signal,
    });
    const range = response.headers.get('content-range');
    if (response.status === 416 && range === `bytes */${have}`) return;
    const misplaced =
      response.status === 416 || (response.status === 206 && !range?.startsWith(`bytes ${have}-`));
    if (misplaced) await rm(partial, { force: true });
    if (misplaced || !response.ok || !response.body)
      throw new Error(`the server answered ${response.status}`);
    await writeFile(versionFile, response.headers.get('etag') ?? response.headers.get('last-modified') ?? '');
    let received = response.status === 206 ? have : 0;
    const length = response.headers.has('content-encoding') ? null : response.headers.get('content-length');
    const total = length === null ? undefined : received + Number(length);
    const file = await open(partial, response.status === 206 ? 'a' : 'w');
    try {
      for await (const chunk of response.body) {
        await file.appendFile(chunk);
        received += chunk.length;
        silence.refresh();
        report(received, total);
      }
    } finally {
      await file.close();
    }
  } finally {
    clearTimeout(silence);
    abort.abort();
  }
}

async function download(
  path: string,
  { url, md5, sha256, advice = `Download ${url} yourself and put it at ${path}.` }: Download,
  onProgress?: DownloadProgress,
  signal?: AbortSignal,
): Promise<void> {
  const partial = `${path}.partial`;
  for (let attempt = 1; ; attempt++) {
    const before = await sizeOf(partial);
    try {
      await continueDownload(url, partial, (received, total) => onProgress?.(path, received, total), signal);
      break;
    } catch (error) {
      signal?.throwIfAborted();
      // Another try is worth it only where this one got somewhere.
      if (attempt < ATTEMPTS && (await sizeOf(partial)) !== before) continue;
      const { cause, message } = error as Error & { cause?: NodeJS.ErrnoException };
      throw new Error(
        `The download failed (${cause?.code ?? cause?.message ?? message}). Run again to resume it. Offline: ${advice}`,
        { cause: error },
      );
    }
  }
  await rm(`${partial}.version`, { force: true });
  const published = sha256 ?? md5;
  if (published && (await hashOf(partial, sha256 ? 'sha256' : 'md5')) !== published) {
    await rm(partial);
    throw new Error(`The download does not have its published checksum, and was discarded. ${advice}`);
  }
  await rename(partial, path);
}

/**
 * Makes sure that `path` exists. A file that is already there is taken as it is, so a local copy can be put in its place.
 * Of several calls at once, in any processes, one downloads and the others wait for it.
 */
export async function ensureDownloaded(
  path: string,
  source: Download,
  onProgress?: DownloadProgress,
  signal?: AbortSignal,
): Promise<void> {
  if (existsSync(path)) return;
  const lock = await waitForFolder(dirname(path), signal);
  try {
    if (!existsSync(path)) await download(path, source, onProgress, signal);
  } finally {
    lock.release();
  }
}
