// A contestant's process prints "ready", then answers each line of input with a Sample.
import { createInterface } from 'node:readline';
import type { Sample } from './tasks.js';

const ROUND_MS = 500;
const requests = createInterface({ input: process.stdin })[Symbol.asyncIterator]();

async function answer(line: string): Promise<void> {
  console.log(line);
  if ((await requests.next()).done) process.exit(0);
}

/** Returns what to call after each unit of work. It waits between rounds, and keeps that wait out of the time. */
export function stopwatch(operations?: number): () => Promise<void> {
  let [start, units] = [0, -1];
  return async () => {
    const elapsed = performance.now() - start;
    if (++units > 0 && elapsed < ROUND_MS) return;
    const sample: Sample = {
      ms: elapsed / units,
      operations,
      megabytes: process.resourceUsage().maxRSS / 1024,
    };
    await answer(units === 0 ? 'ready' : JSON.stringify(sample));
    [start, units] = [performance.now(), 0];
  };
}
