// What a call of `explore` is to do, from its options and what its folder holds. All of it is checked before any image is read.
import { sidesOf } from '@gsub/datasets/internal';
import { gridOf, isVolume, pick, UsageError } from '@gsub/support/internal';
import { CONFIG_FILE } from '@gsub/train/internal';
import { diskFor } from '../disk.js';
import { EXPLORE_FLAGS, type ExploreFlags, type ExploreOptions } from '../options/exploring.js';
import { RunFolder } from './stored/run-folder.js';
import type { Pending, Store } from './stored/store.js';

export interface Plan extends Pending {
  /** The folder's run, where its stages may be reused. */
  readonly earlier?: RunFolder;
  /** The run whose stages are applied, for `like`. */
  readonly lender?: RunFolder;
  /** Whether the images must be those that were read before. */
  readonly isResuming: boolean;
  /** Whether the folder has nothing to lose, so that each stage can be published as soon as it is fitted. */
  readonly publishesEarly: boolean;
}

/** What `like` takes from the other run. */
const LENT = [
  'group',
  'centred',
  'ignore',
  'features',
  'channels',
  'precision',
  'clusters',
  'size',
  'keepSize',
  'intensity',
  'batch',
  'control',
] as const;

/** A flag that is given replaces these stored ones, which cannot go with it. */
const RIVALS: Partial<Record<keyof ExploreFlags, readonly (keyof ExploreFlags)[]>> = {
  masks: ['findObjects', 'segmenter', 'findIn', 'diameter', 'polarity'],
  findObjects: ['masks', 'segmenter', 'innerMasks', 'maskKind', 'maskChannel', 'maskBackground'],
  segmenter: ['masks', 'findObjects', 'innerMasks', 'maskKind', 'maskChannel', 'maskBackground'],
  range: ['intensity'],
  intensity: ['range'],
  like: [...LENT, 'steps'],
};

function merged(stored: ExploreFlags, given: ExploreFlags): ExploreFlags {
  const kept = { ...stored };
  for (const name of Object.keys(given))
    for (const rival of RIVALS[name as keyof ExploreFlags] ?? []) delete kept[rival];
  if (given.features && given.features !== 'dinov2')
    for (const name of ['weights', 'precision'] as const) delete kept[name];
  return { ...kept, ...given };
}

/** The flags that a resumed run keeps: it may be given them again, or their defaults, and nothing else. */
function resumedFlags(
  out: string,
  stored: ExploreFlags,
  given: ExploreFlags,
  shape?: readonly number[],
): ExploreFlags {
  const defaults = {
    group: shape && (isVolume(shape) ? 'e3' : 'e2'),
    size: shape && gridOf(shape),
    centred: false,
    ignore: [],
    features: 'default',
    channels: ['all'],
    precision: 'int8',
    clusters: 'auto',
    keepSize: false,
    intensity: 'auto',
    seed: 0,
    batch: null,
    control: null,
    like: null,
  };
  const spelt = (name: string, value: unknown): string =>
    name === 'size' ? String(value && sidesOf(value as number, 3)) : String([value].flat().sort());
  const free = { ...given };
  for (const name of Object.keys(defaults) as (keyof typeof defaults)[]) {
    const [was, now] = [stored[name] ?? defaults[name], given[name]];
    if (now === undefined || was === undefined) continue;
    if (spelt(name, was) !== spelt(name, now) && !(name === 'like' && was))
      throw new Error(
        `Cannot resume ${out}: \`${name}\` was ${JSON.stringify(was)} and is now ${JSON.stringify(now)}. To change it, pass \`update\`.`,
      );
    if (name !== 'like') delete free[name];
  }
  return merged(stored, free);
}

function lenderFor(
  flags: ExploreFlags,
  given: ExploreFlags,
  out?: string,
  earlier?: RunFolder,
): RunFolder | undefined {
  const { like, steps } = flags;
  if (like === undefined) return undefined;
  const own = LENT.find((name) => flags[name] !== undefined) ?? (steps ? 'steps' : undefined);
  if (own)
    throw new UsageError(
      `With \`like\`, ${like} decides \`${own}\`. Leave it out, or update that run first.`,
    );
  const disk = diskFor('`like`');
  if (out !== undefined && disk.isSamePlace(like, out))
    throw new UsageError('`like` must name another run than `out`.');
  // A batch keeps the stages that it was given, even where their run has changed or gone.
  if (given.like === undefined && earlier?.isFinished && earlier.run.data.flags.like === like) return earlier;
  const lender = RunFolder.open(
    like,
    `${like} was trained and not explored, so \`like\` has nothing to apply.`,
  );
  if (lender.isFinished) return lender;
  throw new Error(`${like} is not finished. Explore it again with \`resume\` first.`);
}

export function checkChoices({ out, resume, overwrite, update, ignore, group }: ExploreOptions): void {
  if (group === 'sim2')
    throw new UsageError(
      "`group: 'sim2'` is for training. To leave size out of an embedding, pass `ignore: ['size']`.",
    );
  const other = ignore?.find((name) => name !== 'size' && name !== 'brightness');
  if (other) throw new UsageError(`\`ignore\` takes size and brightness, but got ${other}.`);
  if (overwrite && (resume || update))
    throw new UsageError(`Choose one of \`${update ? 'update' : 'resume'}\` and \`overwrite\`.`);
  if (out === undefined && (resume || overwrite || update))
    throw new UsageError('`resume`, `update` and `overwrite` act on the run in `out`, which is missing.');
}

/** The folder's run, where it is to be built on. Anything else that would be lost is refused. */
function runIn(
  out: string,
  { resume, update, overwrite }: ExploreOptions,
  pending?: Pending,
): RunFolder | undefined {
  const disk = diskFor('`out`');
  if (!disk.exists(disk.join(out, CONFIG_FILE))) {
    const stray = !overwrite && disk.outputsIn(out)[0];
    if (stray)
      throw new Error(
        `${out} has a ${stray} that is not a run's. Replace it with \`overwrite\`, or choose another \`out\`.`,
      );
    return undefined;
  }
  if (overwrite || pending?.mode === 'overwrite') {
    // This refuses someone else's config.json.
    disk.readConfig(out);
    return undefined;
  }
  if (!resume && !update)
    throw new Error(
      `${out} already holds a run. Continue it with \`resume\`, change it with \`update\`, replace it with \`overwrite\`, or choose another \`out\`.`,
    );
  return RunFolder.open(
    out,
    `${out} holds a run that was trained and not explored. Replace it with \`overwrite\`, or choose another \`out\`.`,
  );
}

function checkBatchFlags({ batch, control }: ExploreFlags): void {
  if (control !== undefined && batch === undefined) throw new UsageError('`control` needs `batch`.');
}

export function planFor(options: ExploreOptions, store?: Store): Plan {
  const { out, resume, update, overwrite } = options;
  const { weights, ...given }: ExploreFlags = pick(options, EXPLORE_FLAGS);
  // The run remembers the folder, for later commands that run elsewhere.
  if (typeof weights === 'string') Object.assign(given, { weights: diskFor('A path').resolve(weights) });
  if (!store) checkBatchFlags(given);
  if (out === undefined || !store)
    return {
      flags: given,
      mode: 'resume',
      lender: lenderFor(given, given),
      isResuming: false,
      publishesEarly: false,
    };
  const disk = diskFor('`out`');
  const isResuming = Boolean(resume && !update);
  const pending = isResuming ? store.readPending() : undefined;
  const earlier = runIn(out, options, pending);
  const stored = pending?.flags ?? earlier?.run.data.flags;
  const flags = !stored
    ? given
    : isResuming
      ? resumedFlags(out, stored, given, earlier?.run.data.preparation.shape)
      : merged(stored, given);
  checkBatchFlags(flags);
  const isTaken = disk.exists(disk.join(out, CONFIG_FILE));
  const mode = !isTaken
    ? 'resume'
    : (pending?.mode ?? (overwrite ? 'overwrite' : update ? 'update' : 'resume'));
  if (mode === 'resume' && earlier?.isFinished) assertNoFewerSteps(out, earlier, flags);
  return {
    flags,
    mode,
    fingerprint: pending?.fingerprint,
    earlier,
    lender: lenderFor(flags, isResuming ? {} : given, out, earlier),
    isResuming,
    publishesEarly: mode === 'resume' && !earlier?.isFinished,
  };
}

function assertNoFewerSteps(out: string, { run }: RunFolder, { steps }: ExploreFlags): void {
  const { steps: done = 0 } = (run.stages.get('autoencode')?.settings ?? {}) as ExploreFlags;
  if (steps !== undefined && steps < done)
    throw new Error(
      `Cannot resume ${out}: it is at step ${done}, past ${steps}. To change that, pass \`update\`.`,
    );
}
