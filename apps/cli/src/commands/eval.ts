import { placeOf } from '@gsub/runs/internal';
import { figure, plural, UsageError } from '@gsub/support/internal';
import type { RunFlags } from '../options.js';
import { lines, type Outcome } from '../outcome.js';
import { withRun } from '../with-run.js';

export const evaluate = (
  folder: string,
  data: string,
  { worst: listed, ...flags }: RunFlags & { worst?: number },
): Promise<Outcome> =>
  withRun(folder, flags, async (run, options) => {
    if (listed && !run.jobs.includes('reconstruct'))
      throw new UsageError(`--worst ranks reconstructions, and a ${run.title} makes none.`);
    const {
      count,
      names,
      columns,
      mse,
      accuracy,
      foregroundAri,
      f1,
      errors = [],
    } = await run.evaluate(data, options);
    const ranked = errors.map((error, index) => ({
      index,
      name: names?.[index] ?? String(index),
      ...placeOf({ columns }, index),
      mse: error,
    }));
    const worst = listed ? ranked.sort((a, b) => b.mse - a.mse).slice(0, listed) : undefined;
    return {
      json: { mse, accuracy, count, foregroundAri, worst, f1 },
      text: lines(
        mse !== undefined && `Mean squared error ${figure(mse)} on ${plural(count, 'image')}.`,
        accuracy !== undefined && `Accuracy ${(100 * accuracy).toFixed(2)}% on ${plural(count, 'image')}.`,
        foregroundAri !== undefined && `Foreground ARI ${figure(foregroundAri)}.`,
        f1 !== undefined && `F1 ${f1.toFixed(3)} at an IoU of 0.5, on ${plural(count, 'field')}.`,
        ...(worst ?? []).map((image) => `${figure(image.mse).padStart(9)}  ${image.name}`),
      ),
    };
  });
