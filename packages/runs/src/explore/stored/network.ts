// Presents an explored run to the jobs, which see its stages beside its autoencoder.
import type { AnySet } from '@gsub/datasets/internal';
import type { Templates } from '@gsub/poses';
import { exactPart, motionsOf } from '@gsub/poses/internal';
import { byTemplates, centred, findFrames, type PoseFinder, toFrame } from '@gsub/subsampling';
import { Parameters } from '@gsub/train';
import { embeddingsOf } from '../../jobs/measure.js';
import { embeddingsWithin } from '../../kinds/copies.js';
import type { Explored, Network } from '../../kinds/network.js';
import type { Sharing } from '../../options/common.js';
import { fieldNumbers, tableOf } from '../../table/data-columns.js';
import { ofStage, type Table } from '../../table/table.js';
import { accuracyNotes, type Classifier, classify, countsOf, strangerNotes } from '../classifier.js';
import { autoencode } from '../stages/autoencode.js';
import { stageOf } from '../stages/catalogue.js';
import { correct } from '../stages/correct.js';
import { modelIn } from '../stages/embed.js';
import { guess } from '../stages/guess.js';
import type { Subject } from '../stages/stage.js';
import type { Records } from './record.js';
import { fittedIn } from './stored-run.js';

/** A run with no autoencoder has no weights, and aligns by its templates alone. */
function withoutAutoencoder(templates: Templates): Network {
  const motions = motionsOf(templates.group, templates.shape);
  let finder: PoseFinder | undefined;
  return {
    title: `Embedding-${templates.group}`,
    model: {
      config: { shape: templates.shape },
      parameters: new Parameters(),
      objective() {
        throw new TypeError('This run was explored with `steps: 0`, and has no model to train.');
      },
      dispose() {},
    },
    exactUnder: exactPart(motions),
    centred: templates.centred,
    training: { learningRate: 0 },
    async align(images) {
      finder ??= byTemplates(templates);
      return toFrame(images, centred(await findFrames(images, motions, { finder })));
    },
  };
}

/** Applies every stage of the model but the classifier, which is for `predict`. */
async function encodeWith(
  stages: Records,
  weights: Subject['weights'],
  images: AnySet,
  options: Sharing,
  note: Subject['note'],
): Promise<Table> {
  const table = tableOf(images);
  const subject: Subject = {
    images,
    table,
    options,
    note,
    weights,
    isNewBatch: true,
    isEachAlone: true,
    fittedBy: (stage) => fittedIn(stages, stage),
  };
  for (const record of stages.values()) {
    const { name, scope, apply } = stageOf(record);
    if (apply && scope === 'model' && name !== guess.name && record.fitted !== undefined)
      table.add(ofStage(name, await apply(record.fitted, subject)));
  }
  return table;
}

/**
 * @param autoencoder The run's, where it has one. A program may train it further, so its weights are read when they are used.
 * @param loadClassifier For a run that does not store its own.
 */
export function exploredNetwork(
  stages: Records,
  weights: Subject['weights'],
  autoencoder?: Network,
  loadClassifier?: () => Promise<Classifier | undefined>,
): Network {
  const model = modelIn({ fittedBy: (stage) => fittedIn(stages, stage), weights });
  const explored: Explored = {
    ...model,
    async encode(images, options, note) {
      const record = stages.get(autoencode.name);
      if (!record || !autoencoder) return encodeWith(stages, weights, images, options, note);
      const fitted = { ...(record.fitted as object), weights: await autoencoder.model.parameters.read() };
      return encodeWith(
        new Map(stages).set(record.name, { ...record, fitted }),
        weights,
        images,
        options,
        note,
      );
    },
  };
  const classifyAll: Explored['classify'] = async (images, options, note) => {
    const classifier = fittedIn(stages, guess) ?? (await loadClassifier?.());
    if (!classifier) throw new Error("predict: the run's labels are no longer in its folder.");
    const vectors = (await embeddingsOf(model, images, options)).rows();
    if (fittedIn(stages, correct))
      note(
        'The run corrects batch effects, and these guesses do not. For those that do, explore the batch with `like`.',
      );
    const rows = classify(classifier, vectors);
    for (const text of [...accuracyNotes(classifier, 'the labels'), ...strangerNotes(classifier, vectors)])
      note(text);
    return {
      classes: classifier.classes,
      rows,
      counts: countsOf(classifier, rows, fieldNumbers(tableOf(images))),
    };
  };
  return {
    ...(autoencoder ?? withoutAutoencoder(model.templates)),
    copiesWithin: embeddingsWithin(model.templates.group),
    explored: fittedIn(stages, guess) || loadClassifier ? { ...explored, classify: classifyAll } : explored,
  };
}
