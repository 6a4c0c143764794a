import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { PARTIAL, writeAtomic } from './atomic.js';

const PREFIX = '.lock-';
const HEARTBEAT_MS = 5000;
/** A process on another machine cannot be asked whether it lives, so its claim lapses after this long a silence. */
const LAPSE_MS = 60_000;

interface Claim {
  host: string;
  pid: number;
  started?: string;
}

export class FolderInUse extends Error {}

const isLockFile = (name: string): boolean => name.startsWith(PREFIX);

/** When a process started, where Linux tells, since process ids are reused. A zombie has ended. */
function startOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return fields[0] === 'Z' ? 'ended' : fields[19];
  } catch {
    return undefined;
  }
}

function liveClaim(path: string): Claim | undefined {
  let claim: Claim | undefined;
  try {
    claim = JSON.parse(readFileSync(path, 'utf8')) as Claim;
    if (claim.host !== hostname()) return Date.now() - statSync(path).mtimeMs < LAPSE_MS ? claim : undefined;
    process.kill(claim.pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return undefined;
  }
  return claim && claim.started === startOf(claim.pid) ? claim : undefined;
}

/**
 * Claims a folder, and returns what releases it. Each process writes its own claim and then looks for others, so two
 * that race may both be refused, and can never both succeed.
 */
export function lockFolder(folder: string): () => void {
  const own = join(folder, PREFIX + randomUUID());
  writeAtomic(own, JSON.stringify({ host: hostname(), pid: process.pid, started: startOf(process.pid) }));
  for (const path of readdirSync(folder)
    .filter(isLockFile)
    .map((name) => join(folder, name))) {
    if (path === own) continue;
    const claim = path.endsWith(PARTIAL) ? undefined : liveClaim(path);
    rmSync(claim ? own : path, { force: true });
    if (claim)
      throw new FolderInUse(
        `${folder} is in use by process ${claim.pid} on ${claim.host}. Stop it, or choose another folder.`,
      );
  }
  const heartbeat = setInterval(() => {
    try {
      utimesSync(own, new Date(), new Date());
    } catch {
      // The folder is gone or unwritable, which the next checkpoint reports.
    }
  }, HEARTBEAT_MS).unref();
  return () => {
    clearInterval(heartbeat);
    rmSync(own, { force: true });
  };
}
