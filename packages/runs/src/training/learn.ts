import { type AnySet, sidesOf } from '@gsub/datasets/internal';
import { defaultGroup } from '@gsub/gconv/internal';
import type { Loss } from '@gsub/report';
import { pick, shapeOn, withoutUndefined } from '@gsub/support/internal';
import type { Lock } from '@gsub/support/node/internal';
import { fit, type ModelFiles, type RunConfig } from '@gsub/train';
import { host } from '#host';
import { chooseBackend, currentEngine } from '../backend.js';
import { diskFor } from '../disk.js';
import { exploredNetwork } from '../explore/stored/network.js';
import { storedRunOf } from '../explore/stored/stored-run.js';
import { Task } from '../jobs/task.js';
import { checkModelOptions, KINDS, type Row, rowOf } from '../kinds/catalogue.js';
import type { Network, Prepared } from '../kinds/network.js';
import type { Data } from '../options/common.js';
import { assertGroupSuits } from '../options/groups.js';
import { isForVolumes } from '../options/models.js';
import { DEFAULT_STEPS, SHAPING_OPTIONS } from '../options/training.js';
import { makeRun } from '../run.js';
import { formatOf, nameOfData, type RunData } from '../run-data.js';
import { DEFAULT_HOLD_OUT, partition, usable } from './examples.js';
import { fitOptionsFor } from './fit-options.js';
import { assertRoom } from './memory.js';
import { assertAlike, storedRun } from './resuming.js';
import type { TrainOptions } from './train-options.js';

/** A model whose steps are done or were stopped. The caller disposes of `network.model`. */
export interface Learnt {
  readonly network: Network;
  readonly task: Task<TrainOptions>;
  readonly data: RunData;
  readonly learnt: AnySet;
  readonly heldOut?: AnySet;
  readonly losses: readonly Loss[];
  readonly step: number;
  readonly steps: number;
  readonly resumedFrom: number;
  readonly seconds: number;
  /** An explored run's, which hold more than its network. */
  readonly files?: ModelFiles;
}

/** The models that, given no group, have only translations. */
const WITHOUT_ROTATIONS = ['convae', 'vae', 'monet', 'monet-gae'];

/** A generator makes just the images that are needed. */
function generatedCount(source: Data, { trainSize, holdOut }: TrainOptions): number | undefined {
  if (typeof source !== 'string' || !trainSize || !host.disk?.isGenerator(source)) return undefined;
  return trainSize + (typeof holdOut === 'number' ? holdOut : DEFAULT_HOLD_OUT);
}

async function build(
  row: Row,
  options: TrainOptions,
  set: AnySet,
  outputs: number,
  stored?: Prepared,
): Promise<Network> {
  const { kind } = await row.load();
  const { model = 'gae', group = WITHOUT_ROTATIONS.includes(model) ? undefined : defaultGroup(set.shape) } =
    options;
  if (group) assertGroupSuits(group, set.shape);
  const prepared = kind.prepare ? (stored ?? (await kind.prepare(set, options, outputs))) : {};
  return kind.build(options, set.shape, outputs, prepared);
}

/** `train` can go on with the autoencoder of an explored run of format 2, which keeps its embedding. */
async function withStages(network: Network, previous?: RunConfig): Promise<Network> {
  if (!previous?.data?.explored) return network;
  const saved = { config: previous, weights: await network.model.parameters.read() };
  return exploredNetwork(storedRunOf(saved, 'config.json').stages, undefined, network);
}

/** `lock` is that of `out`, where there is one. */
export async function learn(source: Data, given: TrainOptions, lock?: Lock): Promise<Learnt> {
  const previous = storedRun(given);
  const stored = previous?.data as Partial<RunData> | undefined;
  const options: TrainOptions = {
    ...(given.centred && { pose: 'templates' }),
    ...stored?.flags,
    steps: previous?.training?.steps as number,
    threads: previous?.training?.threads as number,
    ...withoutUndefined(given),
  };
  checkModelOptions(options);
  const { out, size } = options;
  const volumes = options.volumes ?? (isForVolumes(options.group) || undefined);
  if (size) assertRoom(shapeOn(sidesOf(size, volumes ? 3 : 2), 1), options);
  const task = new Task(source, options);
  await chooseBackend(options);
  // This refuses threads that the backend cannot have.
  host.threads(currentEngine(), options.threads);
  const { images, preparation } = await task.read({
    ...(stored?.preparation
      ? { like: assertAlike(stored, options) }
      : { keepSize: options.keepSize, intensity: options.intensity }),
    count: generatedCount(source, options),
    volumes,
    size: size ?? 'auto',
  });
  assertRoom(images.shape, options);
  // A run goes on as the class that it began as, though new runs may get another.
  const row =
    KINDS.find(
      ({ className, names }) => className === previous?.model.name && names.includes(options.model ?? 'gae'),
    ) ?? rowOf(options);
  const { needs } = row;
  const { set, outputs } = usable(images, needs, task);
  const { learnt, heldOut } = partition(set, options);
  // Renaming the data, or spelling out a default, changes nothing that is learnt. What does is compared as the run starts.
  const data: RunData = {
    count: learnt.count,
    preparation: stored?.preparation ?? preparation,
    classes: needs === 'labels' ? images.classes : undefined,
    fingerprint: host.disk?.fingerprint(learnt),
    name: stored?.name ?? nameOfData(source),
    flags: stored?.flags ?? pick(options, SHAPING_OPTIONS),
    explored: stored?.explored,
  };

  const isSameClass = previous?.model.name === row.className;
  const built = await build(row, options, learnt, outputs, isSameClass ? previous.model.config : undefined);
  const { model } = built;
  const { steps = built.training.steps?.(learnt.count) ?? DEFAULT_STEPS } = options;
  try {
    const network = await withStages(built, previous);
    const taken: Loss[] = [];
    const run = makeRun(network, data, () => taken);
    const fitting = fitOptionsFor(network, learnt, options, steps, ({ step, loss }) => {
      taken.push({ step, loss });
      return options.onStep?.({ step, steps, loss, run });
    });
    const examples = learnt.with({
      labels: needs === 'labels' ? learnt.labels : undefined,
      segments: needs === 'segments' ? learnt.segments : undefined,
    });
    const existing = options.resume ? 'resume' : options.overwrite ? 'overwrite' : 'refuse';
    const started = performance.now();
    const { step } = await (out === undefined
      ? fit(model, examples, fitting)
      : diskFor('`out`').fitRun(out, lock as Lock, model, examples, {
          ...fitting,
          existing,
          format: formatOf(data),
          data: { ...data },
        }));
    const seconds = (performance.now() - started) / 1000;
    const losses = out === undefined ? taken : diskFor('`out`').readMetrics(out);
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
