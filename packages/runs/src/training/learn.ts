import { type AnySet, sidesOf } from '@gsub/datasets/internal';
import { defaultGroup } from '@gsub/gconv/internal';
import { pick, shapeOn } from '@gsub/support/internal';
import type { Lock } from '@gsub/support/node/internal';
import type { ModelFiles, RunConfig } from '@gsub/train';
import { host } from '#host';
import { chooseBackend, currentEngine } from '../backend.js';
import { exploredNetwork } from '../explore/stored/network.js';
import { storedRunOf } from '../explore/stored/stored-run.js';
import { Task } from '../jobs/task.js';
import { KINDS, type Row, rowOf } from '../kinds/catalogue.js';
import type { Network, Prepared } from '../kinds/network.js';
import type { Data } from '../options/common.js';
import { assertGroupSuits } from '../options/groups.js';
import { isForVolumes } from '../options/models.js';
import { SHAPING_OPTIONS } from '../options/training.js';
import { nameOfData, type RunData } from '../run-data.js';
import { DEFAULT_HOLD_OUT, partition, usable } from './examples.js';
import { assertRoom } from './memory.js';
import { assertAlike } from './resuming.js';
import { type Steps, takeSteps } from './steps.js';
import type { TrainOptions } from './train-options.js';

/** A model whose steps are done or were stopped. The caller disposes of `network.model`. */
export interface Learnt extends Steps {
  readonly network: Network;
  readonly task: Task<TrainOptions>;
  readonly data: RunData;
  readonly learnt: AnySet;
  readonly heldOut?: AnySet;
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
  if (group) assertGroupSuits(options.trunk === 'steerable' ? (options.group ?? 'e2') : group, set.shape);
  const prepared = kind.prepare ? (stored ?? (await kind.prepare(set, options, outputs))) : {};
  return kind.build(options, set.shape, outputs, prepared);
}

/** `train` can go on with the autoencoder of an explored run of format 2, which keeps its embedding. */
async function withStages(network: Network, previous?: RunConfig): Promise<Network> {
  if (!previous?.data?.explored) return network;
  const saved = { config: previous, weights: await network.model.parameters.read() };
  return exploredNetwork(storedRunOf(saved, 'config.json').stages, undefined, network);
}

/** `options` and `previous` are from `settled`. `lock` is that of `out`, where there is one. */
export async function learn(
  source: Data,
  options: TrainOptions,
  previous?: RunConfig,
  lock?: Lock,
): Promise<Learnt> {
  const stored = previous?.data as Partial<RunData> | undefined;
  const { size } = options;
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
  const { set, outputs } = usable(images, needs as Exclude<Row['needs'], 'masks'>, task);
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
  try {
    const network = await withStages(built, previous);
    const examples = learnt.with({
      labels: needs === 'labels' ? learnt.labels : undefined,
      segments: needs === 'segments' ? learnt.segments : undefined,
    });
    return {
      network,
      task,
      data,
      learnt,
      heldOut,
      ...(await takeSteps(network, examples, learnt, data, options, lock)),
    };
  } catch (error) {
    built.model.dispose();
    throw error;
  }
}
