import { InvariantClassifier } from '@gsub/gconv';
import { Monet } from '@gsub/monet';
import { nameOf, range } from '../data.js';
import { accuracyOf, foregroundAriOf, mean, reconstructionErrors } from '../measures.js';
import type { RunFlags } from '../options.js';
import { figure, lines, type Outcome, plural, UsageError } from '../outcome.js';
import { classesOf, openRun } from '../run.js';

export async function evaluate(
  folder: string,
  data: string,
  flags: RunFlags & { worst?: number },
): Promise<Outcome> {
  const run = await openRun(folder, flags);
  const { model } = run;
  if (model instanceof InvariantClassifier && flags.worst)
    throw new UsageError('--worst ranks reconstructions, and a classifier makes none.');
  const { images } = await run.read(data, { ...flags, defaultSplit: 'test' });
  if (model instanceof InvariantClassifier) {
    const json = await accuracyOf(model, classesOf(run, model), images);
    return { json, text: `Accuracy ${(100 * json.accuracy).toFixed(2)}% on ${plural(json.count, 'image')}.` };
  }
  const errors = await reconstructionErrors(model, images);
  const foregroundAri = model instanceof Monet ? await foregroundAriOf(model, images) : undefined;
  const ranked = flags.worst
    ? range(images.count)
        .sort((a, b) => errors[b] - errors[a])
        .slice(0, flags.worst)
    : undefined;
  const worst = ranked?.map((index) => ({ index, name: nameOf(images, index), mse: errors[index] }));
  return {
    json: { mse: mean(errors), count: images.count, foregroundAri, worst },
    text: lines(
      `Mean squared error ${figure(mean(errors))} on ${plural(images.count, 'image')}.`,
      foregroundAri !== undefined && `Foreground ARI ${figure(foregroundAri)}.`,
      ...(worst ?? []).map(({ name, mse }) => `${figure(mse).padStart(9)}  ${name}`),
    ),
  };
}
