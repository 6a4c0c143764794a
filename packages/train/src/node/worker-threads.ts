import { Worker } from 'node:worker_threads';
import { type Blueprint, blueprintOf } from '../model.js';
import type { Shard, Team, Threads } from '../threads.js';
import { ShardChannel } from './shared-shard.js';

export interface WorkerData {
  readonly setup: string;
  readonly blueprint: Blueprint;
  readonly weights: Float32Array;
  readonly gradient: Float32Array;
}

const sharedVector = (size: number): Float32Array => new Float32Array(new SharedArrayBuffer(4 * size));

/** One worker, which answers each message with a number. Its death rejects the question in hand and all later ones. */
class Member {
  private readonly worker: Worker;
  private readonly channel = new ShardChannel();
  private failure?: Error;
  private waiting?: { resolve(answer: number): void; reject(error: Error): void };

  constructor(readonly data: WorkerData) {
    // The parent's flags, such as --input-type, need not suit a worker.
    this.worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: data, execArgv: [] });
    const fail = (reason: string, cause?: unknown): void => {
      this.failure ??= new Error(`A training thread died: ${reason}`, { cause });
      this.waiting?.reject(this.failure);
    };
    this.worker.on('message', (answer: number) => this.waiting?.resolve(answer));
    this.worker.on('error', (error) => fail(error.message, error));
    this.worker.on('exit', (code) => fail(`it exited with code ${code}.`));
  }

  ask(shard?: Shard): Promise<number> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting = { resolve, reject };
      if (shard) this.worker.postMessage(this.channel.pack(shard));
    });
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

/**
 * Shares each batch among `count` threads, this one included. `setup` is a module whose default export prepares a
 * backend in each new thread. Weights and gradients pass through shared memory.
 * @example
 * const threads = workerThreads(4, new URL('./start-backend.js', import.meta.url));
 */
export function workerThreads(count: number, setup: URL): Threads {
  if (!Number.isInteger(count) || count < 1)
    throw new RangeError(`The thread count must be a whole number from 1, not ${count}.`);
  return {
    count,
    async start(model, others): Promise<Team> {
      const blueprint = blueprintOf('fit with threads', model);
      const { size } = model.parameters;
      const weights = sharedVector(size);
      const members = Array.from(
        { length: others },
        () => new Member({ setup: setup.href, blueprint, weights, gradient: sharedVector(size) }),
      );
      const stop = async (): Promise<void> =>
        void (await Promise.all(members.map((member) => member.stop())));
      try {
        await Promise.all(members.map((member) => member.ask()));
      } catch (error) {
        await stop();
        throw error;
      }
      return {
        stop,
        gradients(current, shards) {
          weights.set(current);
          return Promise.all(
            members.map(async (member, i) => ({
              loss: await member.ask(shards[i]),
              gradient: member.data.gradient,
            })),
          );
        },
      };
    },
  };
}
