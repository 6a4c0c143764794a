import { InvariantClassifier } from '@gsub/gconv';
import { nameOf } from '../data.js';
import { outputFormat, shortest, writeCsv } from '../files.js';
import { argMax, probabilitiesOf } from '../measures.js';
import { titleOf } from '../models.js';
import type { RunFlags } from '../options.js';
import { lines, type Outcome, plural } from '../outcome.js';
import { classesOf, openRun } from '../run.js';

export async function predict(
  folder: string,
  data: string,
  { out, ...flags }: RunFlags & { out?: string },
): Promise<Outcome> {
  if (out !== undefined) outputFormat(out, data, ['.csv']);
  const run = await openRun(folder, flags);
  const { model } = run;
  if (!(model instanceof InvariantClassifier))
    throw new Error(`predict needs a run of --model classifier, and this one is a ${titleOf(model)}.`);
  const [{ images }, classes] = [await run.read(data), classesOf(run, model)];
  const predictions = (await probabilitiesOf(model, images)).map((row, index) => ({
    name: nameOf(images, index),
    label: classes[argMax(row)],
    probability: shortest(row[argMax(row)]),
    probabilities: Array.from(row, shortest),
  }));
  const json = { count: images.count, classes, predictions, out };
  if (out === undefined)
    return {
      json,
      text: predictions
        .map(({ name, label, probability }) => lines(`${probability.toFixed(3)}  ${label}  ${name}`))
        .join('\n'),
    };
  const rows = predictions.map(({ name, label, probabilities }) => [name, label, ...probabilities]);
  await writeCsv(out, [['name', 'label', ...classes.map((name) => `p(${name})`)], ...rows]);
  return { json, text: lines(`Wrote ${plural(images.count, 'prediction')} to ${out}.`) };
}
