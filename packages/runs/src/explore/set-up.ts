// All that comes before the first stage: the plan, the backend, the weights and the images.
import { isVolume } from '@gsub/support/internal';
import type { ModelFiles } from '@gsub/train';
import { chooseBackend } from '../backend.js';
import type { Data } from '../options/common.js';
import type { ExploreFlags, ExploreOptions } from '../options/exploring.js';
import { assertGroupSuits } from '../options/groups.js';
import { DEFAULT_STEPS } from '../options/training.js';
import { nameOfData, type RunData } from '../run-data.js';
import { tableOf, userColumns } from '../table/data-columns.js';
import type { Table } from '../table/table.js';
import { correctsBatches } from './batches.js';
import { assertFeaturesSuit, channelsAmong, weightsFor } from './features.js';
import { writeModel } from './outputs.js';
import { Pipeline } from './pipeline.js';
import { type Plan, planFor } from './plan.js';
import { checkLimits, type Prepared, prepare } from './prepare.js';
import { autoencode } from './stages/autoencode.js';
import { checkedBatches } from './stages/correct.js';
import { embed } from './stages/embed.js';
import type { Flags } from './stages/stage.js';
import type { Records } from './stored/record.js';
import type { Store } from './stored/store.js';
import { filesOf, fittedIn } from './stored/stored-run.js';

function withDefaults(
  { flags, lender }: Plan,
  shape: readonly number[],
  channelNames: readonly string[],
): Flags {
  const { group = isVolume(shape) ? 'e3' : 'e2', seed = 0, steps = DEFAULT_STEPS } = flags;
  if (!lender) assertGroupSuits(group, shape);
  assertFeaturesSuit(flags, shape);
  const { batch, control } = lender?.run.data.flags ?? flags;
  return {
    ...flags,
    group,
    seed,
    steps,
    batch,
    control,
    channels: channelsAmong(channelNames, flags.channels),
  };
}

/** For `queue` of the command line. */
export interface SharingHooks {
  /** Encodes the data, which `flags` read, with the run in `files`. */
  encodeElsewhere?(files: ModelFiles, flags: ExploreFlags): Promise<Table>;
}

interface Exploring extends Pick<Prepared, 'task' | 'loaded' | 'fields' | 'channelNames'> {
  readonly pipeline: Pipeline;
  readonly plan: Plan;
  readonly flags: Flags;
  readonly data: RunData;
  readonly table: Table;
}

export async function setUp(
  source: Data,
  options: ExploreOptions & SharingHooks,
  store?: Store,
): Promise<Exploring> {
  const plan = planFor(options, store);
  checkLimits(source, plan.flags);
  if (plan.isResuming && plan.mode !== 'resume')
    options.onNote?.(`Going on with the ${plan.mode} that was stopped.`);
  store?.writePending(plan);
  await chooseBackend(options);
  const { weights, weightsHash } = await weightsFor(plan, options);
  const { task, loaded, fields, fingerprint, isUnchanged, originals, channelNames, measure } = await prepare(
    source,
    plan,
    options,
  );
  const { images, preparation } = loaded;
  const flags = { ...withDefaults(plan, images.shape, channelNames), weightsHash };
  store?.writePending({ ...plan, fingerprint });

  const earlier = isUnchanged ? plan.earlier?.run.data : undefined;
  const data: RunData = {
    name: earlier?.name ?? nameOfData(source),
    count: images.count,
    fingerprint,
    preparation: plan.lender?.run.data.preparation ?? preparation,
    flags: Object.fromEntries(Object.entries(plan.flags).sort(([a], [b]) => (a < b ? -1 : 1))),
  };
  /** A first run opens from the moment that it has an embedding. */
  async function onLearnt(stages: Records): Promise<void> {
    if (!store || !plan.publishesEarly || !fittedIn(stages, embed)) return;
    await writeModel(
      store.startOutputs(),
      filesOf({ ...data, unfinished: true }, stages),
      fittedIn(stages, autoencode),
    );
    store.publishSoFar();
  }
  const table = tableOf(images, userColumns(loaded.table, loaded.texts));
  if (correctsBatches(plan.flags)) checkedBatches(table, plan.flags);
  // For training, `channels` would be the width of the layers.
  const { channels: _, ...sharing } = { ...options, threads: flags.threads };
  const { encodeElsewhere } = options;
  async function shareOut(stages: Records): Promise<Table> {
    const found = (await encodeElsewhere?.(filesOf(data, stages), plan.flags)) as Table;
    const [ours, theirs] = [table, found].map((own) => `${own.count} ${own.find('name')?.values}`);
    if (ours === theirs) return found;
    throw new Error('The workers read other objects than this machine did. Have the files changed?');
  }
  const pipeline = new Pipeline({
    plan,
    flags,
    images,
    table,
    options: sharing,
    fingerprint,
    isUnchanged,
    originals,
    preparation,
    weights,
    measure,
    store,
    note: (text) => task.note(text),
    shareOut: encodeElsewhere && shareOut,
    onLearnt,
  });
  return { pipeline, plan, flags, data, table, task, loaded, fields, channelNames };
}
