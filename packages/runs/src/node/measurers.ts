import { Worker } from 'node:worker_threads';
import { range } from '@gsub/support/internal';
import type { Helper } from '../host.js';
import type { Measurement, Recipe } from '../jobs/measurement.js';
import type { Engine } from '../options/common.js';

/** A thread answers in the order that it was asked. Its death rejects what is in hand, and all that follows. */
function start(engine: Engine, recipe: Recipe): Helper {
  const worker = new Worker(new URL('./measuring-thread.js', import.meta.url), {
    workerData: { engine, recipe },
    execArgv: [],
  });
  const waiting: { resolve(found: Measurement[]): void; reject(error: Error): void }[] = [];
  let failure: Error | undefined;
  const fail = (error: Error): void => {
    failure ??= error;
    for (const { reject } of waiting.splice(0)) reject(failure);
  };
  const answer = (): Promise<Measurement[]> =>
    new Promise((resolve, reject) => (failure ? reject(failure) : waiting.push({ resolve, reject })));
  worker.on('message', (found: Measurement[]) => waiting.shift()?.resolve(found));
  worker.on('error', fail);
  worker.on('exit', (code) => fail(new Error(`A thread ended early, with code ${code}.`)));
  return {
    ready: answer(),
    measure(chunk) {
      worker.postMessage(chunk, [chunk.values.buffer as ArrayBuffer]);
      return answer();
    },
    stop: () => worker.terminate(),
  };
}

export const measurers = (engine: Engine, recipe: Recipe, count: number): Helper[] =>
  range(count).map(() => start(engine, recipe));
