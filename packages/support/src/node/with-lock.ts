import { makeFolder } from './atomic.js';
import { type Lock, lockFolder } from './lock.js';
import { finishPublishing } from './publish.js';

/** Makes the folder, and keeps every other writer out until `work` ends. A publication that a kill cut short is ended first. */
export async function withLockedFolder<T>(folder: string, work: (lock: Lock) => Promise<T>): Promise<T> {
  makeFolder(folder);
  const lock = lockFolder(folder);
  try {
    finishPublishing(folder);
    return await work(lock);
  } finally {
    lock.release();
  }
}
