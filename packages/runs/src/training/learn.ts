import type { ImageSet, ImageShape } from '@gsub/datasets';
import type { Preparation } from '@gsub/datasets/internal';
import type { Loss } from '@gsub/report';
import { checkSettings, figure, pick, plural, UsageError } from '@gsub/support/internal';
import { type FitOptions, fit, type RunConfig } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { host } from '#host';
import { chooseBackend } from '../backend.js';
import { diskFor } from '../disk.js';
import { Task } from '../jobs/task.js';
import type { Network } from '../kinds/network.js';
import type { Data } from '../options/common.js';
import { checkModelOptions, rowOf } from '../options/models.js';
import { SHAPING_OPTIONS, TRAIN_OPTIONS, type TrainOptions } from '../options/training.js';
import { makeRun } from '../run.js';
import { formatOf, type RunData, UNNAMED } from '../run-data.js';
import { DEFAULT_HOLD_OUT, partition, usable } from './examples.js';

/** A model whose steps are done or were stopped. The caller disposes of `network.model`. */
export interface Learnt {
  readonly network: Network;
  readonly task: Task<TrainOptions>;
  readonly data: RunData;
  readonly learnt: ImageSet;
  readonly heldOut?: ImageSet;
  readonly losses: readonly Loss[];
  readonly step: number;
  readonly steps: number;
  readonly resumedFrom: number;
  readonly seconds: number;
}

const DEFAULT_STEPS = 2000;

/** The stored configuration of a run that is to be resumed. */
function storedRun({ out, resume, overwrite }: TrainOptions): RunConfig | undefined {
  if (resume && overwrite) throw new UsageError('Choose one of `resume` and `overwrite`.');
  if (out === undefined) {
    if (resume || overwrite)
      throw new UsageError('`resume` and `overwrite` act on the run in `out`, which is missing.');
    return undefined;
  }
  const disk = diskFor('`out`');
  if (overwrite || !disk.exists(disk.join(out, 'config.json'))) return undefined;
  if (resume) return disk.readConfig(out);
  throw new Error(
    `${out} already holds a run. Continue it with \`resume\`, replace it with \`overwrite\`, or choose another \`out\`.`,
  );
}

/** A resumed run prepares its images as it did, so an option that would change that is refused. */
function assertAlike({ preparation, flags }: Partial<RunData>, options: TrainOptions): Preparation {
  const { shape, scale } = preparation as Preparation;
  const { intensity = 'auto' } = flags as TrainOptions;
  const size = typeof options.size === 'number' ? [options.size, options.size] : options.size;
  const refuse = (name: string, was: unknown, now: unknown): never => {
    throw new Error(
      `Cannot resume ${options.out}: ${name} was ${JSON.stringify(was)} and is now ${JSON.stringify(now)}.`,
    );
  };
  if (size && size.join() !== shape.slice(0, 2).join()) refuse('shape', shape, [...size, shape[2]]);
  if (options.keepSize && !scale) refuse('`keepSize`', false, true);
  if ((options.intensity ?? 'auto') !== intensity) refuse('`intensity`', intensity, options.intensity);
  return preparation as Preparation;
}

/** A generator makes just the images that are needed. */
function generatedCount(source: Data, { trainSize, holdOut }: TrainOptions): number | undefined {
  if (typeof source !== 'string' || !trainSize || !host.disk?.isGenerator(source)) return undefined;
  return trainSize + (typeof holdOut === 'number' ? holdOut : DEFAULT_HOLD_OUT);
}

async function build(options: TrainOptions, shape: ImageShape, outputs: number): Promise<Network> {
  const { kind } = await rowOf(options).load();
  try {
    return kind.build(options, shape, outputs);
  } catch (cause) {
    if (shape[0] === shape[1] || !/does not map/.test((cause as Error).message)) throw cause;
    throw new UsageError(
      `A quarter turn does not keep ${shape[0]}×${shape[1]} images. Give a square \`size\`, or a group without quarter turns, such as \`group: 'pmm'\`.`,
      { cause },
    );
  }
}

function optimiserOf({ training }: Network, options: TrainOptions): Partial<FitOptions> {
  const { schedule, learningRate, ...rest } = training;
  const rate = options.learningRate ?? learningRate;
  return { ...rest, learningRate: (options.schedule ?? schedule) === 'constant' ? () => rate : rate };
}

export async function learn(source: Data, given: TrainOptions): Promise<Learnt> {
  checkSettings('train', given, TRAIN_OPTIONS);
  const previous = storedRun(given);
  const stored = previous?.data as Partial<RunData> | undefined;
  const options: TrainOptions = {
    ...stored?.flags,
    steps: previous?.training?.steps as number,
    threads: previous?.training?.threads as number,
    ...pick(given, TRAIN_OPTIONS),
  };
  checkModelOptions(options);
  const { out, steps = DEFAULT_STEPS, signal, onProgress, onNote } = options;
  const threads = host.threads(options.backend ?? tf.getBackend() ?? 'wasm', options.threads);

  const task = new Task(source, options);
  const { images, preparation } = await task.read({
    ...(stored?.preparation
      ? { like: assertAlike(stored, options) }
      : { keepSize: options.keepSize, intensity: options.intensity }),
    count: generatedCount(source, options),
    size: options.size ?? 'auto',
  });
  const { needs } = rowOf(options);
  const { set, outputs } = usable(images, needs, task);
  const { learnt, heldOut } = partition(set, options);
  // Renaming the data, or spelling out a default, changes nothing that is learnt. What does is compared as the run starts.
  const data: RunData = {
    count: learnt.count,
    preparation: stored?.preparation ?? preparation,
    classes: needs === 'labels' ? images.classes : undefined,
    fingerprint: host.disk?.fingerprint(learnt),
    name: stored?.name ?? (typeof source === 'string' ? diskFor('A path').nameOf(source) : UNNAMED),
    flags: stored?.flags ?? pick(options, SHAPING_OPTIONS),
  };

  await chooseBackend(options.backend, (note) => task.note(note));
  const network = await build(options, images.shape, outputs);
  const { model } = network;
  try {
    onNote?.(
      `${network.title}, ${plural(model.parameters.size, 'parameter')}, on ${plural(learnt.count, 'image')} of ${images.shape.join('×')}, with ${plural(threads?.count ?? 1, 'thread')}`,
    );
    const taken: Loss[] = [];
    const run = makeRun(network, data, () => taken);
    let smoothed: number | undefined;
    const fitting: FitOptions = {
      steps,
      signal,
      threads,
      seed: options.seed,
      batchSize: options.batchSize,
      checkpointEvery: options.checkpointEvery ?? 100,
      ...optimiserOf(network, options),
      onStep({ step, loss }) {
        taken.push({ step, loss });
        smoothed = 0.9 * (smoothed ?? loss) + 0.1 * loss;
        onProgress?.({ stage: 'training', done: step, total: steps, detail: `loss ${figure(smoothed)}` });
        return options.onStep?.({ step, steps, loss, run });
      },
    };
    const examples = learnt.with({
      labels: needs === 'labels' ? learnt.labels : undefined,
      segments: needs === 'segments' ? learnt.segments : undefined,
    });
    const existing = options.resume ? 'resume' : options.overwrite ? 'overwrite' : 'refuse';
    const started = performance.now();
    const { step } = await (out === undefined
      ? fit(model, examples, fitting)
      : diskFor('`out`').fitRun(out, model, examples, {
          ...fitting,
          existing,
          format: formatOf(data),
          data: { ...data },
        }));
    const seconds = (performance.now() - started) / 1000;
    const losses = out === undefined ? taken : diskFor('`out`').readLosses(out);
    return {
      network,
      task,
      data,
      learnt,
      heldOut,
      losses,
      step,
      steps,
      resumedFrom: step - taken.length,
      seconds,
    };
  } catch (error) {
    model.dispose();
    throw error;
  }
}
