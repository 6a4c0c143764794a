import { type Preparation, sidesOf } from '@gsub/datasets/internal';
import { channelsOf, gridOf, UsageError, withoutUndefined } from '@gsub/support/internal';
import type { RunConfig } from '@gsub/train';
import { diskFor } from '../disk.js';
import { checkModelOptions } from '../kinds/catalogue.js';
import type { TrainSettings } from '../options/training.js';
import type { RunData } from '../run-data.js';
import { checkConfig } from '../stored/check-config.js';
import type { TrainOptions } from './train-options.js';

function configToResume(out: string, onNote: TrainSettings['onNote']): RunConfig {
  const disk = diskFor('`out`');
  const folder = disk.resumedFolder(out);
  if (folder !== out) onNote?.('Going on with the overwrite that was stopped.');
  const config = disk.readConfig(folder);
  checkConfig(config, disk.join(folder, 'config.json'));
  return config;
}

/** The stored configuration of a run that is to be resumed. */
export function storedRun({ out, resume, overwrite, onNote }: TrainSettings): RunConfig | undefined {
  if (resume && overwrite) throw new UsageError('Choose one of `resume` and `overwrite`.');
  if (out === undefined) {
    if (resume || overwrite)
      throw new UsageError('`resume` and `overwrite` act on the run in `out`, which is missing.');
    return undefined;
  }
  const disk = diskFor('`out`');
  if (overwrite || !disk.exists(disk.join(out, 'config.json'))) return undefined;
  if (resume) return configToResume(out, onNote);
  throw new Error(
    `${out} already holds a run. Continue it with \`resume\`, replace it with \`overwrite\`, or choose another \`out\`.`,
  );
}

/** The options of a call, with those that a resumed run stored, and that run's configuration. */
export function settled(given: TrainOptions): [TrainOptions, RunConfig | undefined] {
  const previous = storedRun(given);
  const flags: TrainOptions | undefined = (previous?.data as Partial<RunData> | undefined)?.flags;
  const options: TrainOptions = {
    ...(given.centred && (given.trunk ?? flags?.trunk) !== 'steerable' && { pose: 'templates' }),
    ...flags,
    steps: previous?.training?.steps as number,
    threads: previous?.training?.threads as number,
    ...withoutUndefined(given),
  };
  checkModelOptions(options);
  return [options, previous];
}

/** A resumed run prepares its images as it did, and keeps what it learnt first, so an option that would change that is refused. */
export function assertAlike({ preparation, flags }: Partial<RunData>, options: TrainSettings): Preparation {
  const { shape, scale } = preparation as Preparation;
  const { intensity = 'auto' } = flags as TrainSettings;
  const size = options.size && sidesOf(options.size, shape.length - 1);
  const refuse = (name: string, was: unknown, now: unknown): never => {
    throw new Error(
      `Cannot resume ${options.out}: ${name} was ${JSON.stringify(was)} and is now ${JSON.stringify(now)}.`,
    );
  };
  if (size && size.join() !== gridOf(shape).join()) refuse('shape', shape, [...size, channelsOf(shape)]);
  if (options.keepSize && !scale) refuse('`keepSize`', false, true);
  if ((options.intensity ?? 'auto') !== intensity) refuse('`intensity`', intensity, options.intensity);
  const { centred = false } = flags as TrainSettings;
  if ((options.centred ?? false) !== centred) refuse('`centred`', centred, options.centred);
  return preparation as Preparation;
}
