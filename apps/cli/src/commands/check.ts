import { equivarianceOf } from '../measures.js';
import { titleOf } from '../models.js';
import type { RunFlags } from '../options.js';
import { figure, lines, type Outcome, plural } from '../outcome.js';
import { openRun } from '../run.js';

export async function check(folder: string, data: string, flags: RunFlags): Promise<Outcome> {
  const { model, read } = await openRun(folder, flags);
  const { images } = await read(data, { count: 64, ...flags });
  const { group, promised, errors, elements } = await equivarianceOf(model, images, flags.seed);
  const error = Math.max(...Object.values(errors));
  const exact = error === 0;
  const verdict = promised ? 'is NOT exact, though it should be' : 'promises no equivariance';
  return {
    json: { group, count: images.count, elements, error, errors, exact, promised },
    text: lines(
      `${plural(images.count, 'image')}, each moved by ${elements} elements of ${group}:`,
      ...Object.entries(errors).map(([name, value]) => `  largest error in the ${name}: ${figure(value)}`),
      `${titleOf(model)} ${exact ? 'is exact' : verdict}.`,
    ),
    exitCode: promised && !exact ? 1 : 0,
  };
}
