import type { Predictions } from '@gsub/runs';
import { placeOf } from '@gsub/runs/internal';
import { plural, rowsOf, shortest, UsageError } from '@gsub/support/internal';
import type { RunFlags } from '../options.js';
import { lines, type Outcome } from '../outcome.js';
import { withRun } from '../with-run.js';

function countTable(counts: NonNullable<Predictions['counts']>): string {
  const row = (count: string, interval: string, raw: string, label: string): string =>
    `${count.padStart(8)}  ${interval.padEnd(18)}${raw.padStart(8)}  ${label}`;
  return lines(
    row('count', '95% interval', 'guessed', 'label'),
    ...counts.map(({ label, count, low, high, raw }) =>
      row(String(count), `${low} to ${high}`, String(raw), label),
    ),
    'The counts correct the guesses for the mistakes that were made on held-out labels.',
  );
}

function describe(
  { count, names, columns, classes, predicted, probabilities, counts }: Predictions,
  out?: string,
): Outcome {
  const predictions = rowsOf(probabilities, count).map((row, index) => ({
    name: names?.[index] ?? String(index),
    ...placeOf({ columns }, index),
    label: classes[predicted[index]],
    probability: shortest(row[predicted[index]]),
    probabilities: Array.from(row, shortest),
  }));
  const listing = (): string =>
    predictions
      .map(({ name, label, probability }) => lines(`${probability.toFixed(3)}  ${label}  ${name}`))
      .join('\n');
  const text = out === undefined ? listing() : lines(`Wrote ${plural(count, 'prediction')} to ${out}.`);
  return {
    json: { count, classes, predictions, out, counts },
    text: counts ? `${text}\n\n${countTable(counts)}` : text,
  };
}

export const predict = (folder: string, data: string, flags: RunFlags & { out?: string }): Promise<Outcome> =>
  withRun(folder, flags, async (run, options) => {
    const { out } = options;
    if (!run.jobs.includes('maps')) return describe(await run.predict(data, options), out);
    if (out === undefined)
      throw new UsageError("A U-Net's outputs are images. Give --out: an .npy or .npz file, or a folder.");
    const { count } = await run.maps(data, { ...options, out });
    return {
      json: { out, count },
      text: lines(`Wrote the outputs for ${plural(count, 'image')} to ${out}.`),
    };
  });
