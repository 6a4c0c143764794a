import { join } from 'node:path';
import type { ImageSet } from '@gsub/datasets';
import { GroupAutoencoder } from '@gsub/gae';
import { InvariantClassifier } from '@gsub/gconv';
import { Monet } from '@gsub/monet';
import { Random } from '@gsub/random';
import { readMetrics } from '@gsub/train/node';
import { range } from '../data.js';
import { writeChunks } from '../files.js';
import { accuracyOf, foregroundAriOf, mean, reconstructionErrors } from '../measures.js';
import { type Autoencoder, titleOf } from '../models.js';
import { figure, plural } from '../outcome.js';
import type { Training } from '../training.js';
import { type Html, html, page, painter, section } from './html.js';
import { lossCurve } from './loss-curve.js';
import {
  codeMap,
  codeSwaps,
  equivariance,
  poseEdits,
  predictions,
  reconstructions,
  SHOWN,
} from './sections.js';
import { slots } from './slots.js';

export interface Report {
  readonly path: string;
  /** On all held-out images, or else on a sample of those that were learnt from. */
  readonly scores: { mse?: number; accuracy?: number; foregroundAri?: number };
  readonly errors: Record<string, number>;
  readonly baseline?: { mse: number; errors: Record<string, number> };
}

const SAMPLE = 512;

const sampleOf = (set: ImageSet): ImageSet =>
  set.select(new Random('report').permutation(set.count).subarray(0, SAMPLE));

/** Measures a finished run, and writes its report.html. It holds no time or path, so equal runs give equal reports. */
export async function writeReport(
  folder: string,
  training: Training,
  baseline?: { model: Autoencoder; folder: string },
): Promise<Report> {
  const { model, data, learnt, heldOut, step } = training;
  const set = heldOut ?? sampleOf(learnt);
  const paint = painter(set.shape, data.preparation.alpha);
  const where = `${plural(set.count, heldOut ? 'held-out image' : 'training image')}`;
  const curves = {
    [titleOf(model)]: readMetrics(folder),
    ...(baseline && { [titleOf(baseline.model)]: readMetrics(baseline.folder) }),
  };
  const body: Html[] = [];
  const scores: Report['scores'] = {};
  const baselineMse = baseline && mean(await reconstructionErrors(baseline.model, set));

  if (model instanceof InvariantClassifier) {
    const classes = data.classes ?? [];
    scores.accuracy = (await accuracyOf(model, classes, set)).accuracy;
    body.push(
      section(
        'Predictions',
        `Right on ${(100 * scores.accuracy).toFixed(1)}% of ${where}.`,
        await predictions(model, classes, set, paint),
      ),
    );
  } else if (model instanceof Monet) {
    scores.mse = mean(await reconstructionErrors(model, set));
    scores.foregroundAri = await foregroundAriOf(model, set);
    const ari =
      scores.foregroundAri === undefined ? '' : ` and foreground ARI ${figure(scores.foregroundAri)}`;
    body.push(
      section(
        'Slots',
        `Mean squared error ${figure(scores.mse)}${ari} on ${where}.`,
        await slots(model, set, paint),
      ),
    );
  } else {
    const errors = await reconstructionErrors(model, set);
    scores.mse = mean(errors);
    const beside =
      baselineMse === undefined ? '' : `, beside ${figure(baselineMse)} for a ConvAE trained alike`;
    const models = baseline ? [model, baseline.model] : [model];
    body.push(
      section(
        'Reconstructions',
        `Mean squared error ${figure(scores.mse)} on ${where}${beside}.`,
        await reconstructions(models, set, paint),
      ),
    );
    if (model instanceof GroupAutoencoder)
      body.push(await poseEdits(model, set, paint), await codeSwaps(model, set, paint));
    const worst = set.select(
      range(set.count)
        .sort((a, b) => errors[b] - errors[a])
        .slice(0, SHOWN),
    );
    body.push(
      section(
        'Hardest images',
        'Those with the largest error, which is where oddities show up.',
        await reconstructions([model], worst, paint),
      ),
    );
    body.push(await codeMap(model, set, paint));
  }
  const { markup, errors } = await equivariance(baseline ? [model, baseline.model] : [model], set);
  body.splice(1, 0, markup);
  body.push(section('Training loss', 'By step.', lossCurve(curves)));

  const path = join(folder, 'report.html');
  const summary = `${plural(model.parameters.size, 'parameter')}, trained for ${plural(step, 'step')} on ${plural(learnt.count, 'image')} of ${set.shape.join('×')}.`;
  await writeChunks(path, [page(`${titleOf(model)} on ${data.name}`, html`<p>${summary}</p>`, body)]);
  return {
    path,
    scores,
    errors: errors[0],
    baseline: baselineMse === undefined ? undefined : { mse: baselineMse, errors: errors[1] },
  };
}
