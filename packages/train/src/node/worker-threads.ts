import { Worker } from 'node:worker_threads';
import { type Blueprint, blueprintOf } from '../model.js';
import type { Shard, Team, Threads } from '../threads.js';
import { ShardChannel, type ShardMessage } from './shared-shard.js';

export interface WorkerData {
  readonly setup: string;
  readonly blueprint: Blueprint;
  readonly weights: Float32Array;
  readonly gradient: Float32Array;
}

export interface Question extends ShardMessage {
  /** What the threads found in the step before. */
  readonly findings: readonly unknown[];
}

export interface Answer {
  readonly loss: number;
  readonly findings: readonly unknown[];
}

const sharedVector = (size: number): Float32Array => new Float32Array(new SharedArrayBuffer(4 * size));

/** One worker, which answers once when it is ready, and then each question. Its death rejects the question in hand and all later ones. */
class Member {
  private readonly worker: Worker;
  private readonly channel = new ShardChannel();
  private failure?: Error;
  private waiting?: { resolve(answer: Answer): void; reject(error: Error): void };

  constructor(readonly data: WorkerData) {
    // The parent's flags, such as --input-type, need not suit a worker.
    this.worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: data, execArgv: [] });
    const fail = (reason: string, cause?: unknown): void => {
      this.failure ??= new Error(`A training thread died: ${reason}`, { cause });
      this.waiting?.reject(this.failure);
    };
    this.worker.on('message', (answer: Answer) => this.waiting?.resolve(answer));
    this.worker.on('error', (error) => fail(error.message, error));
    this.worker.on('exit', (code) => fail(`it exited with code ${code}.`));
  }

  ask(shard?: Shard, findings: readonly unknown[] = []): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting = { resolve, reject };
      if (shard) this.worker.postMessage({ ...this.channel.pack(shard), findings } satisfies Question);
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
      let theirs: unknown[] = [];
      return {
        stop,
        async gradients(current, shards) {
          weights.set(current);
          const findings = theirs.concat(model.findings?.takeNew() ?? []);
          const answers = await Promise.all(members.map((member, i) => member.ask(shards[i], findings)));
          theirs = answers.flatMap((answer) => answer.findings);
          model.findings?.add(theirs);
          return answers.map(({ loss }, i) => ({ loss, gradient: members[i].data.gradient }));
        },
      };
    },
  };
}
