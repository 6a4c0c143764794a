// The first stage: reads the images, and tells whether they are those that the run has seen.
import { FieldPictures } from '@gsub/atlas/internal';
import { type Hooks, type LoadedImages, type Preparation, sidesOf } from '@gsub/datasets/internal';
import { gridOf, plural, shapeOn, sizeOf, UsageError } from '@gsub/support/internal';
import { host } from '#host';
import { Task } from '../jobs/task.js';
import type { Data, Watch } from '../options/common.js';
import type { ExploreFlags } from '../options/exploring.js';
import { isForVolumes } from '../options/models.js';
import { nameOfData } from '../run-data.js';
import { MEASURE } from '../table/measures.js';
import type { NewColumn } from '../table/table.js';
import { assertRoom } from '../training/memory.js';
import { extraFor } from './features.js';
import { Measuring } from './measuring.js';
import type { Plan } from './plan.js';

const MOST_OBJECTS = 2_000_000;
const MOST_PIXELS = 1024 * 1024;

export interface Prepared {
  readonly task: Task;
  readonly loaded: LoadedImages;
  readonly fields: FieldPictures;
  /** A checksum of what the measures are taken from. */
  readonly originals: string;
  /** Of each channel, as its measures have it. */
  readonly channelNames: readonly string[];
  /** The named measures. It reads the data again where they were not taken the first time. */
  measure(note: (text: string) => void): Promise<NewColumn[]>;
  /** Of all the images. A browser has none. */
  readonly fingerprint?: string;
  /** Whether they are the images of the folder's run. */
  readonly isUnchanged: boolean;
}

function assertSize(grid: readonly number[], flags: ExploreFlags): void {
  if (grid.length === 2 && sizeOf(grid) > MOST_PIXELS)
    throw new UsageError(
      `\`size\` is ${grid.join('×')}, and explore takes images of up to 1024×1024. The embedding sees at most 64×64 pixels of each object.`,
    );
  if (flags.steps !== 0) assertRoom(shapeOn(grid, 1), { ...flags, channels: undefined });
}

const tooMany = (what: string): UsageError =>
  new UsageError(
    `${what}, and explore takes up to ${MOST_OBJECTS.toLocaleString('en')} objects. Explore some of them with \`count\`, and apply that run to the rest.`,
  );

const readsVolumes = ({ volumes, group }: ExploreFlags): boolean | undefined =>
  volumes ?? (isForVolumes(group) || undefined);

/** Refuses what is past a limit, before anything is read. */
export function checkLimits(data: Data, flags: ExploreFlags): void {
  const { size, count = 0 } = flags;
  const forFiles = (['table', 'innerMasks'] as const).find((name) => flags[name] !== undefined);
  if (forFiles && typeof data !== 'string')
    throw new UsageError(`\`${forFiles}\` is for files, and these images are in memory.`);
  if (count > MOST_OBJECTS && typeof data === 'string' && host.disk?.isGenerated(data))
    throw tooMany(`\`count\` is ${count.toLocaleString('en')}`);
  if (size !== undefined && [size].flat().every((side) => Number.isInteger(side) && side > 0))
    assertSize(sidesOf(size, readsVolumes(flags) ? 3 : 2), flags);
}

/** Reads the data as a run with these flags does. `task` hears of it. */
export const readAsExplored = (
  task: Task,
  flags: ExploreFlags,
  like: Preparation | undefined,
  hooks: Hooks,
): Promise<LoadedImages> =>
  task.read(
    {
      ...(like ? { like } : { keepSize: flags.keepSize, intensity: flags.intensity }),
      volumes: readsVolumes(flags),
      size: flags.size ?? 'auto',
    },
    { keepsColumns: true, tablePath: flags.table, innerMasks: flags.innerMasks, ...hooks },
  );

/** Its notes wait, since it may be read again in another way. */
async function read(
  data: Data,
  plan: Pick<Plan, 'flags' | 'earlier'>,
  watch: Watch,
  like?: Preparation,
): Promise<Omit<Prepared, 'isUnchanged'>> {
  const { flags, earlier } = plan;
  const { onProgress, signal } = watch;
  const task = new Task(data, { ...flags, onProgress, signal });
  const fields = new FieldPictures(host.encodeJpeg);
  const measuring = new Measuring(!earlier?.run.stages.has(MEASURE));
  const loaded = await readAsExplored(task, flags, like, {
    ...(flags.like === undefined && { extra: extraFor(flags) }),
    onField: ({ name = '', shape, values, window }) => fields.add(name, shape, values, window),
    onOriginal: (original) => measuring.add(original),
  });
  return {
    task,
    loaded,
    fields,
    fingerprint: host.disk?.fingerprintOfAll(loaded),
    originals: measuring.identity(loaded),
    channelNames: measuring.namesFor(loaded),
    measure: async (note) =>
      measuring.isMeasuring
        ? measuring.columns(loaded, note)
        : (await read(data, { flags }, watch, like)).measure(note),
  };
}

/** The folder's run prepares its own images as it did, even where a new run would now choose otherwise. */
async function readAgain(data: Data, plan: Plan, watch: Watch): Promise<Prepared> {
  const { flags, earlier } = plan;
  const fresh = (): Promise<Omit<Prepared, 'isUnchanged'>> => read(data, plan, watch);
  if (!earlier) return { ...(await fresh()), isUnchanged: false };
  const { format, data: stored } = earlier.run;
  const isSame = ({ loaded: { images }, fingerprint }: Omit<Prepared, 'isUnchanged'>): boolean =>
    images.count === stored.count &&
    (format === 3 ? fingerprint : host.disk?.fingerprint(images)) === stored.fingerprint;
  const first = format === 3 ? await fresh() : undefined;
  if (first && isSame(first)) return { ...first, isUnchanged: true };
  const keepsFitting = (['size', 'keepSize', 'intensity'] as const).every(
    (name) => String(flags[name]) === String(stored.flags[name]),
  );
  const mayBeSame =
    !first ||
    first.loaded.images.count === stored.count ||
    first.loaded.preparation.reading !== stored.preparation.reading;
  if (keepsFitting && mayBeSame) {
    // Other images need not suit that preparation at all.
    const alike = await read(data, plan, watch, stored.preparation).catch(() =>
      watch.signal?.throwIfAborted(),
    );
    if (alike && isSame(alike)) return { ...alike, isUnchanged: true };
  }
  return { ...(first ?? (await fresh())), isUnchanged: false };
}

export async function prepare(data: Data, plan: Plan, watch: Watch & { out?: string }): Promise<Prepared> {
  const { flags, earlier, lender, mode, isResuming } = plan;
  let prepared: Prepared;
  if (lender) {
    const found = await read(data, plan, watch, lender.run.data.preparation);
    prepared = { ...found, isUnchanged: found.fingerprint === earlier?.run.data.fingerprint };
  } else prepared = await readAgain(data, plan, watch);
  const { task, loaded, fingerprint, isUnchanged } = prepared;
  const { count, shape } = loaded.images;
  const isOther =
    earlier && mode === 'resume' ? !isUnchanged : (plan.fingerprint ?? fingerprint) !== fingerprint;
  if (isResuming && isOther)
    throw new Error(
      `Cannot resume ${watch.out}: these are not the images that it began with. To replace the run, pass \`overwrite\`. If its own files have changed, pass \`update\`.`,
    );
  if (earlier && mode === 'update' && !isUnchanged) {
    const [was, now] = [earlier.run.data.name, nameOfData(data)];
    if (was !== now)
      throw new Error(
        `Cannot update ${watch.out}: it is of ${was}, and ${now} has other images. Put them on its map with \`like\` and another \`out\`, or replace it with \`overwrite\`.`,
      );
    watch.onNote?.('The images have changed, so every stage is redone.');
  }
  task.replayTo(watch.onNote);
  if (count > MOST_OBJECTS) throw tooMany(`The data has ${plural(count, 'object')}`);
  if (typeof flags.clusters === 'number' && flags.clusters > count)
    throw new UsageError(
      `${plural(count, 'image')} cannot make ${flags.clusters} clusters. Lower \`clusters\`.`,
    );
  if (!lender) assertSize(gridOf(shape), flags);
  return prepared;
}
