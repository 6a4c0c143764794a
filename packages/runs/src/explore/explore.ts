// `explore` is a row of stages (stages/) that each add columns to one table (../table/). plan.ts settles what a call is to
// do, prepare.ts reads the images, and pipeline.ts runs the stages or takes their results from the run's folder (stored/).
import { checkSettings, isVolume } from '@gsub/support/internal';
import type { Lock } from '@gsub/support/node/internal';
import type { ModelFiles } from '@gsub/train';
import { chooseBackend } from '../backend.js';
import { diskFor } from '../disk.js';
import { type Codes, codesIn } from '../jobs/encode.js';
import type { Data } from '../options/common.js';
import { EXPLORE_OPTIONS, type ExploreFlags, type ExploreOptions } from '../options/exploring.js';
import { assertGroupSuits } from '../options/groups.js';
import { DEFAULT_STEPS } from '../options/training.js';
import { nameOfData, type RunData } from '../run-data.js';
import { tableOf, userColumns } from '../table/data-columns.js';
import { clusterWords, measuresIn } from '../table/measures.js';
import type { Table } from '../table/table.js';
import { atlasOf } from './atlas.js';
import { batchNotes, correctsBatches } from './batches.js';
import { assertFeaturesSuit, channelsAmong, weightsFor } from './features.js';
import { writeModel, writeResults } from './outputs.js';
import { Pipeline } from './pipeline.js';
import { checkChoices, type Plan, planFor } from './plan.js';
import { checkLimits, prepare } from './prepare.js';
import { autoencode } from './stages/autoencode.js';
import { cluster } from './stages/cluster.js';
import { checkedBatches } from './stages/correct.js';
import { embed } from './stages/embed.js';
import type { Flags, TrainingHooks } from './stages/stage.js';
import type { Records } from './stored/record.js';
import type { Store } from './stored/store.js';
import { filesOf, fittedIn } from './stored/stored-run.js';

/** Rows are in the data's order. */
export interface Exploration extends Codes {
  /** [count × dimensions] */
  readonly embedding: Float32Array;
  readonly dimensions: number;
  readonly axes: readonly string[];
  readonly pose: Float32Array;
  readonly confidence: Float32Array;
  readonly size: Float32Array;
  /** Each object's cluster, numbered from the largest, and how many there are. */
  readonly cluster: Int32Array;
  readonly clusters: number;
  /** A few words for each cluster, such as "large, round, dim in GFP". */
  readonly clusterWords: readonly string[];
  /** The named measures, such as `area` and `solidity`, by their headings. NaN is for no value. */
  readonly measures: Readonly<Record<string, ArrayLike<number>>>;
  /** A UMAP of the embedding, as [count × 2]. */
  readonly map: Float32Array;
  /** The distance to an object's neighbours, over the usual one. */
  readonly outlier: Float32Array;
  /** Where only some objects have labels: each one's own or else a guess, as an index into `classes`, and its probability. With `like`, each one's guess. */
  readonly predicted?: Int32Array;
  readonly probability?: Float32Array;
  /** The stages that this call worked out. The others' results were in the run already. */
  readonly redone: readonly string[];
  /** The contents of atlas.html. */
  readonly html: string;
  /** The contents of config.json and model.safetensors, which `openRun` takes. */
  readonly files: ModelFiles;
}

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

async function exploreIn(
  source: Data,
  options: ExploreOptions & SharingHooks,
  store?: Store,
): Promise<Exploration> {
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
  await pipeline.run();
  for (const text of batchNotes(table, flags)) task.note(text);

  const { records, redone } = pipeline;
  const result = task.result(images);
  const clusters = fittedIn(records, cluster)?.count ?? 0;
  const words = clusterWords(table, clusters);
  const html = await atlasOf(pipeline.subject(), words, {
    title: data.name,
    notes: result.notes,
    fields: fields.byName,
  });
  const files = filesOf(data, records);
  if (store) {
    options.onProgress?.({ stage: 'writing', done: 0, total: 1 });
    options.signal?.throwIfAborted();
    const draft = store.startOutputs();
    await writeModel(draft, files, fittedIn(records, autoencode));
    await writeResults(draft, pipeline.subject(), html, preparation.alpha);
    if (typeof source === 'string')
      await diskFor('`out`').writeSource(draft, options.out as string, source, plan.flags);
    await store.publishAll([...records.keys()], plan.mode === 'overwrite');
    options.onProgress?.({ stage: 'writing', done: 1, total: 1 });
  }
  return {
    ...result,
    ...(codesIn(table) as Required<ReturnType<typeof codesIn>>),
    map: table.values('map'),
    outlier: table.values('outlier'),
    ...(table.find('predicted') && {
      predicted: table.values<Int32Array>('predicted'),
      probability: table.values('probability'),
    }),
    clusters,
    clusterWords: words,
    measures: Object.fromEntries(measuresIn(table).map(({ name, values }) => [name, values])),
    redone,
    html,
    files,
  };
}

/** `explore`, in a folder whose lock the caller holds. */
export async function exploreLocked(
  data: Data,
  options: ExploreOptions & TrainingHooks & SharingHooks & { out: string },
  lock: Lock,
): Promise<Exploration> {
  const store = diskFor('`out`').openStore(options.out, lock);
  try {
    return await exploreIn(data, options, store);
  } catch (error) {
    if (!options.signal?.aborted) store.abandon();
    throw error;
  }
}

/**
 * Embeds, aligns, clusters and maps images of single objects, as `gsub explore` does. No labels are needed.
 * With `out` it writes a run folder with atlas.html, objects.npz and objects.csv. A stopped call goes on with `resume`,
 * `update` changes a run, and `like` applies one to a new batch.
 * @param data A path or a data set's name, or images in memory.
 * @returns Plain values. `openRun` opens the folder or the result's `files`, to place new images alike.
 * @example const { embedding, cluster, html } = await explore('cells/', { out: 'runs/cells' });
 * @see {@link openRun}
 */
export async function explore(data: Data, options: ExploreOptions = {}): Promise<Exploration> {
  checkSettings('explore', options, EXPLORE_OPTIONS);
  checkChoices(options);
  const { out } = options;
  if (out === undefined) return exploreIn(data, options);
  return diskFor('`out`').withLock(out, (lock) => exploreLocked(data, { ...options, out }, lock));
}
