import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { WholeField } from '@gsub/datasets/internal';
import { loadFields, openFields } from '@gsub/datasets/node/internal';
import type { Labels } from '@gsub/fields/internal';
import { Random } from '@gsub/random';
import { train } from '@gsub/runs';
import {
  exampleOf,
  type Field,
  f1Of,
  type Matches,
  matchObjects,
  normalised,
  objectsFrom,
  randomCrops,
  Segmenter,
  STRIDE,
  seenIn,
  segmentField,
  shippedSegmenters,
  viewOf,
} from '@gsub/segmenter/internal';
import { parseModel, restore } from '@gsub/train';
import { sampler } from '@gsub/train/internal';
import { readModel } from '@gsub/train/node';
import { range } from '../../numbers.js';
import { type Experiment, type Figures, few, type Settings } from '../experiment.js';
import { chosenFrom } from '../real/labelled-sets.js';
import { remembered } from '../remembered.js';
import { neededFile } from '../shared-file.js';
import { type Attempt, contest, peersFor, type Scores } from './contest.js';
import { type Family, withPeerNetwork } from './peer-network.js';

/** How many fields are learnt from, and in how many steps. A case with a rate is for gsub alone, and is not tuned. */
const CASES: Record<string, { count: number; steps: number; rate?: number }> = {
  all: { count: Infinity, steps: 1500 },
  defaults: { count: Infinity, steps: 3000, rate: 4e-3 },
  five: { count: 5, steps: 600 },
};
const [BATCH, CLIP_NORM] = [4, 2];
/** Tuning scores every seventh training field, and learns from the others. */
const TUNED_EVERY = 7;

type Masked = WholeField & { labels: Labels };
type Segment = (field: Field) => Promise<Labels>;

const pathsOf = (part: string): string[] =>
  ['images', 'masks'].map((name) => join(neededFile('fields/bowl'), part, name));

async function fieldsOf(part: string, count?: number): Promise<Masked[]> {
  const [images, masks] = pathsOf(part);
  const all: Masked[] = [];
  for await (const own of openFields(images, { masks, count }, { notes: [], skipped: [] }))
    all.push(own as Masked);
  return all;
}

const QUARTER_TURN = [
  [0, -1],
  [1, 0],
];

/** A quarter turn, without its first row and column. */
function moved(field: Field): Field {
  const {
    shape: [height, width],
    values,
  } = seenIn(viewOf(field.shape, QUARTER_TURN), field);
  return {
    shape: [height - 1, width - 1, 1],
    values: values.filter((_, i) => i >= width && i % width > 0),
  };
}

/** F1 against the masks. And between a field and its moved copy: the F1, and the share of the objects' pixels that change sides. */
async function scoresOf(segment: Segment, fields: readonly Masked[], isTuning: boolean): Promise<Scores> {
  const [right, same]: Matches[][] = [[], []];
  let [changed, covered] = [0, 0];
  for (const { field, labels } of fields) {
    const found = await segment(field);
    right.push(matchObjects(labels.values, found.values));
    if (isTuning) continue;
    const [before, after] = [
      moved({ shape: field.shape, values: found.values }),
      await segment(moved(field)),
    ];
    same.push(matchObjects(before.values, after.values));
    for (const [i, label] of after.values.entries()) {
      changed += Number(label > 0 !== before.values[i] > 0);
      covered += Number(label > 0);
    }
  }
  return { score: f1Of(right), agreement: f1Of(same), changedPixels: changed / (covered || 1) };
}

async function ourScores(learnt: Masked[], test: Masked[], attempt: Attempt): Promise<Scores> {
  const { rate, steps, seed, isTuning } = attempt;
  const [images, masks] = pathsOf('train');
  const { files } = await train(images, {
    ...{ model: 'segmenter', masks, include: learnt.map(({ field }) => field.name) },
    ...{ learningRate: rate, steps, seed, threads: 1 },
  });
  const model = restore(parseModel(files), Segmenter);
  try {
    const scores = await scoresOf((field) => segmentField(model, field), test, isTuning);
    if (isTuning) return scores;
    const plain = await scoresOf((field) => segmentField(model, field, { plainStrides: true }), test, false);
    return {
      ...scores,
      ...Object.fromEntries(Object.entries(plain).map(([key, value]) => [`${key}, plain strides`, value])),
    };
  } finally {
    model.dispose();
  }
}

/** A peer learns from the same crops, which are turned and mirrored, and its outputs become objects in the same way. */
function peerScores(family: Family, learnt: Masked[], test: Masked[], attempt: Attempt): Promise<Scores> {
  const { rate, steps, seed, isTuning } = attempt;
  const crops = randomCrops(
    learnt.map(({ field, labels }) => exampleOf(field, labels)),
    seed,
  );
  const indicesAt = sampler(crops.count, BATCH, new Random(seed));
  const settings = { family, network: 'unet', mirror: true, channels: 1, clipNorm: CLIP_NORM, seed } as const;
  return withPeerNetwork(settings, async (network) => {
    await network.learn(steps, rate, (step) => Object.values(crops.batch(indicesAt(step))));
    async function segment(field: Field): Promise<Labels> {
      const [[height, width], { values }] = [field.shape, normalised(field)];
      // Zeros all round, as the crops have at a field's edge.
      const [rows, columns] = [height, width].map((side) => STRIDE * (Math.ceil(side / STRIDE) + 4));
      const startOf = (row: number): number => (row + 2 * STRIDE) * columns + 2 * STRIDE;
      const padded = new Float32Array(rows * columns);
      for (const row of range(height))
        padded.set(values.subarray(row * width, (row + 1) * width), startOf(row));
      const all = await network.apply({ shape: [1, rows, columns, 1], values: padded });
      const outputs = new Float32Array(3 * values.length);
      for (const row of range(height))
        outputs.set(all.subarray(3 * startOf(row), 3 * (startOf(row) + width)), 3 * row * width);
      return objectsFrom({ shape: [height, width, 3], values: outputs });
    }
    return scoresOf(segment, test, isTuning);
  });
}

async function shippedScores(test: readonly Masked[]): Promise<Scores> {
  const folder = fileURLToPath(`${shippedSegmenters().get('nuclei')}`);
  const model = restore(readModel(folder), Segmenter);
  return scoresOf((field) => segmentField(model, field), test, false).finally(() => model.dispose());
}

async function findObjectsScore(fields: readonly Masked[]): Promise<number> {
  const all: Matches[] = [];
  for (const { field, labels } of fields)
    await loadFields(
      join(pathsOf('test')[0], field.name),
      { findObjects: true, keepEdges: true },
      {
        async onField(_, { values }, kept) {
          const wanted = new Set(kept.map(({ label }) => label));
          all.push(
            matchObjects(
              labels.values,
              values.map((label) => (wanted.has(label) ? label : 0)),
            ),
          );
        },
      },
    );
  return f1Of(all);
}

/** The segmenter on the Data Science Bowl's nuclei, beside `findObjects` and the same U-Net in escnn and with plain filters. */
export const nuclei: Experiment = async (settings: Settings) => {
  const { trial, data = trial ? 'five' : undefined } = settings;
  const [training, test] = [
    await fieldsOf('train', trial ? 5 : undefined),
    await fieldsOf('test', few(settings, 40, 1)),
  ];
  const [rest, tuned] = [false, true].map((wanted) =>
    training.filter((_, i) => (i % TUNED_EVERY === 0) === wanted),
  );
  const figures: Figures = {
    findObjects: await findObjectsScore(test),
    shipped: await remembered(settings, 'shipped', () => shippedScores(test)),
  };
  for (const name of chosenFrom(Object.keys(CASES), data)) {
    const { count, steps, rate } = CASES[name];
    for (const who of ['gsub', ...(rate ? [] : peersFor(settings))] as const)
      figures[`${name}, ${who}`] = await contest(
        settings,
        `${name}, ${who}`,
        { steps: settings.steps ?? steps, rate },
        (attempt) => {
          const [from, scored] = attempt.isTuning ? [rest, tuned] : [training, test];
          const learnt = Array.from(new Random(attempt.seed).permutation(from.length), (i) => from[i]).slice(
            0,
            count,
          );
          return who === 'gsub'
            ? ourScores(learnt, scored, attempt)
            : peerScores(who, learnt, scored, attempt);
        },
      );
  }
  return figures;
};
