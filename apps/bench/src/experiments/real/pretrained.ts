// The embeddings beside DINOv2's class token, on every real set of images.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readArray } from '@gsub/datasets/node';
import { loadFields } from '@gsub/datasets/node/internal';
import { type Exploration, type ExploreOptions, explore } from '@gsub/runs';
import { mean, range, rowsOf } from '@gsub/support/internal';
import { peer } from '../../peers.js';
import { weightsFolder } from '../../weights.js';
import type { Experiment, Figures, Settings } from '../experiment.js';
import { neededFile } from '../shared-file.js';
import { earlierRelease } from './earlier-release.js';
import { untuned } from './real-images.js';
import { fewShotAccuracy, macroF1, neighboursF1, purity } from './scores.js';

const SETS = ['plankton.zip', 'cervical.zip', 'worms.npz', 'mpeg7.npz', 'mirabest.npz'];
const RELEASE = 'e55aa01';
const SHOTS = [1, 5, 20];

const pathsFor = ({ data, trial }: Settings): string[] =>
  data ? [data] : (trial ? ['mirabest.npz'] : SETS).map((name) => neededFile(`objects/${name}`));
const nameOf = (path: string): string => path.replace(/^.*[\\/]|\.\w+$/g, '');
const rowsIn = ({ embedding, count }: Pick<Exploration, 'embedding' | 'count'>): Float32Array[] =>
  rowsOf(embedding, count);

/** The class tokens of the untuned objects. They are kept in `out`, since they take minutes. */
async function classTokens(
  path: string,
  { names, count }: Exploration,
  out: string,
): Promise<Float32Array[]> {
  const file = join(out, `dinov2-${nameOf(path)}.npy`);
  if (!existsSync(file)) {
    const [python, ...args] = peer('dinov2', 'dinov2', 'describe', await weightsFolder(), path, file);
    execFileSync(python, args, {
      input: untuned(path.endsWith('.zip') ? (names ?? []) : range(count).map(String), 2).join('\n'),
    });
  }
  const { shape, values } = await readArray(file);
  return rowsOf(Float32Array.from(values, Number), shape[0]);
}

/** Each figure's mean over the sets that have it, for each method. */
function withMeans(figures: Record<string, Record<string, number>>): Figures {
  const scores = new Set(Object.keys(figures).map((name) => name.replace(/^[^,]*, /, '')));
  const means = [...scores].map((score) => {
    const rows = Object.entries(figures).flatMap(([name, row]) => (name.endsWith(`, ${score}`) ? [row] : []));
    return [
      `mean, ${score}`,
      Object.fromEntries(
        Object.keys(rows[0]).map((method) => [method, mean(rows.map((row) => row[method]))]),
      ),
    ];
  });
  return { ...figures, ...Object.fromEntries(means) };
}

export const pretrained: Experiment = async (settings) => {
  const { out, seed, trial } = settings;
  const release = trial ? undefined : await import(earlierRelease(RELEASE, out));
  const figures: Record<string, Record<string, number>> = {};
  for (const path of pathsFor(settings)) {
    const name = nameOf(path);
    console.error(`${name}…`);
    const common = { seed, count: trial ? 24 : undefined };
    const explored = (features: ExploreOptions['features']): Promise<Exploration> =>
      explore(path, {
        ...common,
        steps: 0,
        features,
        out: resolve(out, `${name}-${features}`),
        resume: true,
      });
    const [plain, joined] = [await explored('default'), await explored('dinov2')];
    if (!plain.labels) throw new Error(`${path} has no labels to score against.`);
    const labels = Int32Array.from(untuned(plain.labels, 2));
    const methods = Object.entries<Float32Array[]>({
      'class token': await classTokens(path, plain, out),
      dinov2: untuned(rowsIn(joined), 2),
      default: untuned(rowsIn(plain), 2),
      ...(release && { [RELEASE]: untuned(rowsIn(await release.explore(path, { ...common, steps: 1 })), 2) }),
    });
    const add = (score: string, of: (rows: Float32Array[]) => number): void => {
      const row = methods.map(([method, rows]): [string, number] => [method, of(rows)]);
      if (row.every(([, value]) => !Number.isNaN(value)))
        figures[`${name}, ${score}`] = Object.fromEntries(row);
    };
    add('linear', (rows) => macroF1(rows, labels));
    add('neighbours', (rows) => neighboursF1(rows, labels));
    for (const shots of SHOTS) add(`${shots} labels`, (rows) => fewShotAccuracy(rows, labels, shots));
  }
  return withMeans(figures);
};

/** What int8 costs. That decided a default, so it is measured on the objects that settings were tuned on. */
export const pretrainedPrecision: Experiment = async (settings) => {
  const { out, seed, trial } = settings;
  const figures: Record<string, Record<string, number>> = {};
  for (const path of pathsFor(settings)) {
    const name = nameOf(path);
    const { images } = await loadFields(
      path,
      { size: 'auto', count: trial ? 20 : undefined },
      { extra: 'detail' },
    );
    const tuned = images.select(range(images.count).filter((index) => index % 2 === 0));
    for (const precision of ['int8', 'float32'] as const) {
      console.error(`${name}, ${precision}…`);
      const rows = rowsIn(
        await explore(tuned, {
          seed,
          steps: 0,
          features: 'dinov2',
          precision,
          out: resolve(out, `${name}-${precision}`),
          resume: true,
        }),
      );
      for (const [score, of] of Object.entries({ linear: macroF1, neighbours: neighboursF1 }))
        figures[`${name}, ${score}`] = {
          ...figures[`${name}, ${score}`],
          [precision]: of(rows, tuned.labels as Int32Array),
        };
    }
  }
  return withMeans(figures);
};

/** How well each level of the tree of clusters keeps the kinds of plankton apart. */
export const clusterTree: Experiment = async ({ out, seed, trial }) => {
  const run = resolve(out, 'plankton-default');
  const { labels } = await explore(neededFile('objects/plankton.zip'), {
    seed,
    count: trial ? 200 : undefined,
    steps: 0,
    features: 'default',
    out: run,
    resume: true,
  });
  const figures: Figures = {};
  for (const level of ['cluster', 'cluster_medium', 'cluster_fine']) {
    const clusters = Array.from((await readArray(join(run, 'objects.npz'), level)).values, Number);
    figures[level] = {
      clusters: new Set(clusters).size,
      purity: purity(untuned(clusters, 2), Int32Array.from(untuned(labels as Int32Array, 2))),
    };
  }
  return figures;
};
