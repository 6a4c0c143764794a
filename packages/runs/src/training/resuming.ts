import { type Preparation, sidesOf } from '@gsub/datasets/internal';
import { channelsOf, gridOf, UsageError } from '@gsub/support/internal';
import type { RunConfig } from '@gsub/train';
import { diskFor } from '../disk.js';
import type { BuildOptions } from '../kinds/network.js';
import type { TrainOptions } from '../options/training.js';
import type { RunData } from '../run-data.js';

/** The stored configuration of a run that is to be resumed. */
export function storedRun({ out, resume, overwrite }: TrainOptions): RunConfig | undefined {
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

/** A resumed run prepares its images as it did, and keeps what it learnt first, so an option that would change that is refused. */
export function assertAlike({ preparation, flags }: Partial<RunData>, options: BuildOptions): Preparation {
  const { shape, scale } = preparation as Preparation;
  const { intensity = 'auto' } = flags as TrainOptions;
  const size = options.size && sidesOf(options.size, shape.length - 1);
  const refuse = (name: string, was: unknown, now: unknown): never => {
    throw new Error(
      `Cannot resume ${options.out}: ${name} was ${JSON.stringify(was)} and is now ${JSON.stringify(now)}.`,
    );
  };
  if (size && size.join() !== gridOf(shape).join()) refuse('shape', shape, [...size, channelsOf(shape)]);
  if (options.keepSize && !scale) refuse('`keepSize`', false, true);
  if ((options.intensity ?? 'auto') !== intensity) refuse('`intensity`', intensity, options.intensity);
  for (const name of ['centred', 'ignore', 'clusters'] as const) {
    const [was, now] = [(flags as BuildOptions)[name], options[name]];
    if (String([was || []].flat().sort()) !== String([now || []].flat().sort()))
      refuse(`\`${name}\``, was ?? null, now);
  }
  return preparation as Preparation;
}

/** What `explore` writes beside a run's own files. */
const EXPLORED = ['objects.npz', 'objects.csv', 'atlas.html', 'averages'];

/** Returns what removes an explored run's tables, once another run has taken its folder. */
export function staleRemover({ out, overwrite }: TrainOptions): () => void {
  const disk = overwrite && out !== undefined ? diskFor('`out`') : undefined;
  if (
    !disk ||
    out === undefined ||
    !disk.exists(disk.join(out, 'config.json')) ||
    !disk.readConfig(out).data?.explored
  )
    return () => {};
  const stale = EXPLORED.map((name) => disk.join(out, name));
  return () => stale.splice(0).forEach(disk.remove);
}
