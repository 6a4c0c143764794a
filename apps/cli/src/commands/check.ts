import { figure, plural } from '@gsub/support/internal';
import type { RunFlags } from '../options.js';
import { lines, type Outcome } from '../outcome.js';
import { withRun } from '../with-run.js';

export const check = (folder: string, data: string, flags: RunFlags): Promise<Outcome> =>
  withRun(folder, flags, async (run, options) => {
    const { group, count, elements, errors, exact, promised } = await run.check(data, options);
    const verdict = promised ? 'is NOT exact, though it should be' : 'promises no equivariance';
    return {
      json: { group, count, elements, error: Math.max(...Object.values(errors)), errors, exact, promised },
      text: lines(
        `${plural(count, 'image')}, each moved by ${elements} elements of ${group}:`,
        ...Object.entries(errors).map(([name, value]) => `  largest error in the ${name}: ${figure(value)}`),
        `${run.title} ${exact ? 'is exact' : verdict}.`,
      ),
      exitCode: promised && !exact ? 1 : 0,
    };
  });
