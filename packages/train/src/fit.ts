import { firstNonFinite } from '@gsub/arrays/internal';
import { Random, type Seed } from '@gsub/random';
import { anyOf, assertFullPrecision, checkSettings, pauser, type SettingRule } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { checkedBatch, sampler, type TrainingData, toExamples } from './examples.js';
import type { HostTensors } from './host-tensor.js';
import { assertTrainable, type Trainable } from './model.js';
import type { OptimiserName } from './optimiser.js';
import { type Schedule, warmCosine } from './schedule.js';
import type { Team, Threads } from './threads.js';
import { type Checkpoint, Trainer } from './trainer.js';

export interface Progress {
  /** Steps done, from 1 to `steps`. */
  readonly step: number;
  readonly steps: number;
  readonly loss: number;
  readonly learningRate: number;
  /** Why steps are not replayed, where they are not. */
  readonly whyEager?: string;
}

export interface FitOptions {
  steps: number;
  /** Default 16. */
  batchSize?: number;
  /** A number is the peak of `warmCosine`. Default 2e-3. */
  learningRate?: number | Schedule;
  /** Default `'adam'`. */
  optimiser?: OptimiserName;
  /** Scale the gradient down to this L2 norm where it is longer. Default: never. */
  clipNorm?: number;
  /** Seeds the order of the examples and the model's noise. Default 0. */
  seed?: Seed;
  threads?: Threads;
  onStep?: (progress: Progress) => unknown;
  /** Ends the run after the current step, with a last checkpoint. */
  signal?: AbortSignal;
  /** Continue from here. With the same options, the run ends with the same bytes as one left alone. */
  from?: Checkpoint;
  /** Called every `checkpointEvery` steps (default 500) and at the end. It never gets weights that are not finite. */
  onCheckpoint?: (checkpoint: Checkpoint) => unknown;
  checkpointEvery?: number;
}

export const FIT_OPTIONS: Record<keyof FitOptions, SettingRule> = {
  ...anyOf(
    'steps',
    'batchSize',
    'learningRate',
    'optimiser',
    'clipNorm',
    'seed',
    'threads',
    'signal',
    'from',
  ),
  onStep: 'function',
  onCheckpoint: 'function',
  checkpointEvery: 'any',
};

const LARGEST_BATCH = 2 ** 20;
/** Each pass holds the examples' order in memory. */
const MOST_EXAMPLES = 2 ** 30;

export function checkOptions(options: FitOptions): void {
  const {
    steps,
    batchSize = 1,
    checkpointEvery = 1,
    learningRate = 1,
    clipNorm = 1,
    optimiser = 'adam',
  } = options ?? {};
  for (const [name, value] of Object.entries({ steps, batchSize, checkpointEvery })) {
    if (!Number.isInteger(value) || value < 1)
      throw new RangeError(`fit: ${name} must be a whole number from 1, not ${value}.`);
  }
  if (batchSize > LARGEST_BATCH)
    throw new RangeError(`fit: batchSize must be at most ${LARGEST_BATCH}, not ${batchSize}.`);
  for (const [name, value] of Object.entries({ learningRate, clipNorm })) {
    if (typeof value !== 'function' && !(value > 0))
      throw new RangeError(`fit: ${name} must be positive, not ${value}.`);
  }
  if (optimiser !== 'adam' && optimiser !== 'rmsprop') {
    throw new RangeError(`fit: the optimiser must be "adam" or "rmsprop", not "${optimiser}".`);
  }
}

const diverged = (what: string, step: number): Error =>
  new Error(`fit: ${what} at step ${step}. Lower the learning rate, or clip the gradient.`);

/**
 * Trains `model` in place, and returns the number of steps done: fewer than asked only after an abort.
 * @param data An `ImageSet`, a tensor of images, or named tensors with the examples along their first axis. They stay yours.
 * @example
 * await fit(model, sprites(), { steps: 1000, onStep: ({ loss }) => console.log(loss) });
 */
export async function fit(
  model: Trainable,
  data: TrainingData,
  options: FitOptions,
): Promise<{ step: number }> {
  checkSettings('fit', options, FIT_OPTIONS);
  checkOptions(options);
  assertTrainable('fit', model);
  assertFullPrecision(tf);
  const { steps, batchSize = 16, learningRate = 2e-3, seed = 0, checkpointEvery = 500 } = options;
  const { threads, signal, onStep, onCheckpoint } = options;
  const examples = await toExamples(data);
  if (!(examples.count > 0)) throw new RangeError('fit: there are no examples to learn from.');
  if (examples.count > MOST_EXAMPLES)
    throw new RangeError(`fit: there are ${examples.count} examples, and the limit is ${MOST_EXAMPLES}.`);
  if (threads !== undefined && typeof threads?.start !== 'function' && threads?.count !== 1)
    throw new TypeError(
      `fit: threads must come from wasmThreads(count) or workerThreads, but got ${threads}.`,
    );
  const schedule = typeof learningRate === 'number' ? warmCosine(learningRate) : learningRate;
  const indicesOf = sampler(examples.count, batchSize, new Random(seed));
  const shardCount = Math.min(threads?.count ?? 1, batchSize);
  // Only wasm is sure to have copied a batch, so that its arrays can serve again.
  const batches: (HostTensors | undefined)[] = [];
  const shardsOf = (step: number) => {
    const indices = indicesOf(step);
    return Array.from({ length: shardCount }, (_, i) => () => {
      const part = indices.slice(
        Math.floor((i * batchSize) / shardCount),
        Math.floor(((i + 1) * batchSize) / shardCount),
      );
      const batch = checkedBatch(examples, part, tf.getBackend() === 'wasm' ? batches[i] : undefined);
      batches[i] = batch;
      return {
        examples: batch,
        share: part.length / batchSize,
        seed: `${seed}/noise/${step}/${i}`,
      };
    });
  };

  const trainer = new Trainer(model, options.optimiser ?? 'adam', options.clipNorm ?? Infinity, options.from);
  const save = async (): Promise<void> => {
    const checkpoint = await trainer.checkpoint();
    if (
      Object.values({ ...checkpoint.weights, ...checkpoint.optimiser }).some(
        ({ values }) => firstNonFinite(values) >= 0,
      )
    ) {
      throw diverged('the weights stopped being finite', trainer.step);
    }
    await onCheckpoint?.(checkpoint);
  };
  let workers: Team | undefined;
  try {
    if (shardCount > 1 && trainer.step < steps) workers = await threads?.start(model, shardCount - 1);
    const pause = pauser();
    while (trainer.step < steps && !signal?.aborted) {
      const step = trainer.step + 1;
      const rate = schedule(step, steps);
      const loss = await trainer.advance(shardsOf(step), rate, workers);
      if (!Number.isFinite(loss)) throw diverged(`the loss became ${loss}`, step);
      const { whyEager } = trainer.gradients;
      await onStep?.({ step, steps, loss, learningRate: rate, ...(whyEager && { whyEager }) });
      if (onCheckpoint && step % checkpointEvery === 0 && step < steps) await save();
      await pause();
    }
    await save();
    return { step: trainer.step };
  } finally {
    trainer.dispose();
    await workers?.stop();
  }
}
