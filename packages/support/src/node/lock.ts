import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, readlinkSync, rmSync, statSync, utimesSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeFolder, PARTIAL, writeAtomic } from './atomic.js';

const PREFIX = '.lock-';
const HEARTBEAT_MS = 5000;
/** A process on another machine or in another container cannot be asked whether it lives, so its claim lapses after this long a silence. */
const LAPSE_MS = 60_000;

interface Claim {
  host: string;
  pid: number;
  started?: string;
  /** Where `pid` has its meaning. Only Linux tells, and claims of the first release lack it. */
  namespace?: string;
}

export class FolderInUse extends Error {}

export interface Lock {
  /** Throws where the claim has lapsed or was removed, since another process may then be writing. */
  assertHeld(): void;
  release(): void;
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** When a process started, where Linux tells, since process ids are reused. A zombie has ended. */
function startOf(pid: number): string | undefined {
  const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, 'utf8'));
  const fields = stat?.replace(/^.*\) /s, '').split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}

/** Containers and cloned machines may share a host name, and still not see each other's processes. */
const ownNamespace = (): string | undefined =>
  attempt(
    () =>
      `${readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()} ${readlinkSync('/proc/self/ns/pid')}`,
  );

const isVisible = ({ host, namespace }: Claim): boolean =>
  host === hostname() && (namespace === undefined || namespace === ownNamespace());

function isRunning({ pid, started }: Claim): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    // Another user's process lives, though /proc may hide when it started.
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return false;
    if (startOf(pid) === undefined) return true;
  }
  return started === startOf(pid);
}

const isFresh = (path: string): boolean =>
  Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < LAPSE_MS;

/** Who holds the claim at `path`, in words, or undefined where nobody does. */
function holderOf(path: string): string | undefined {
  const claim = attempt(() => JSON.parse(readFileSync(path, 'utf8')) as Claim);
  const name = claim ? `process ${claim.pid} on ${claim.host}` : 'another process';
  if (claim && isVisible(claim)) return isRunning(claim) ? name : undefined;
  return isFresh(path) ? `${name}, or was until a minute ago` : undefined;
}

/**
 * Claims a folder. Each process writes its own claim and then looks for others, so two that race may both be refused,
 * and can never both succeed.
 */
export function lockFolder(folder: string): Lock {
  const own = join(folder, PREFIX + randomUUID());
  const { pid } = process;
  writeAtomic(
    own,
    JSON.stringify({ host: hostname(), pid, started: startOf(pid), namespace: ownNamespace() }),
  );
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    if (!name.startsWith(PREFIX) || path === own) continue;
    const isDraft = name.endsWith(PARTIAL);
    // A rival that is still writing its claim has yet to look, and will find this one.
    if (isDraft && isFresh(path)) continue;
    const holder = isDraft ? undefined : holderOf(path);
    rmSync(holder ? own : path, { force: true });
    if (holder) throw new FolderInUse(`${folder} is in use by ${holder}. Stop it, or choose another folder.`);
  }
  // A failure here shows in `assertHeld`, or in the next write.
  const beat = (): void => attempt(() => utimesSync(own, new Date(), new Date()));
  const heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
  return {
    assertHeld() {
      beat();
      if (existsSync(own)) return;
      throw new Error(
        `This process has lost its claim on ${folder}, and stops without writing. Another may have taken the folder over, after a minute's silence from this one.`,
      );
    },
    release() {
      clearInterval(heartbeat);
      rmSync(own, { force: true });
    },
  };
}

/** Makes the folder, and claims it as soon as it is free. */
export async function waitForFolder(folder: string, signal?: AbortSignal): Promise<Lock> {
  makeFolder(folder);
  for (;;) {
    try {
      return lockFolder(folder);
    } catch (error) {
      if (!(error instanceof FolderInUse)) throw error;
      // Jitter from the clock, so that two that wait for one lock do not retry at the same moment.
      await sleep(100 + Number(process.hrtime.bigint() % 397n), undefined, { signal });
    }
  }
}
