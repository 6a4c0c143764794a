import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { episodes, MetaFunClassifier } from '@gsub/metafun';
import { takeRows } from '@gsub/runs/internal';
import { argMax, joinRows, rowsOf } from '@gsub/support/internal';
import { type Examples, fit, type HostTensors } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { mean, range } from '../../numbers.js';
import { few, type Settings } from '../experiment.js';
import type { Candidate } from './candidates.js';
import type { Example, Parts } from './features.js';

const WAYS = 5;
/** Episodes that are scored at once. */
const BATCH = 50;

/** For each query of each episode, a score for each class. */
type Scorer = (batch: HostTensors) => Promise<Float32Array[]> | Float32Array[];

type Accuracies = Record<'val' | 'test', number>;

/** The closeness to each class's mean. */
export const nearestMean: Scorer = ({ x, y, queryX }) => {
  const [tasks, points] = x.shape;
  const [known, asked] = [x, queryX].map(({ shape, values }) =>
    rowsOf(values as Float32Array, shape[0] * shape[1]),
  );
  return range(tasks).map((task) => {
    const centres = range(WAYS).map((label) => {
      const members = range(points, task * points).filter((i) => y.values[i] === label);
      return known[0].map((_, k) => mean(members.map((i) => known[i][k])));
    });
    const queries = asked.slice(task * queryX.shape[1], (task + 1) * queryX.shape[1]);
    return Float32Array.from(
      queries.flatMap((query) =>
        centres.map((centre) => -Math.hypot(...query.map((value, k) => value - centre[k]))),
      ),
    );
  });
};

const scorerOf =
  (model: MetaFunClassifier): Scorer =>
  async (batch) => {
    const [x, y, query] = [batch.x, batch.y, batch.queryX].map(({ shape, values }) =>
      tf.tensor(values, [...shape]),
    );
    return takeRows(await model.predict({ x, y }, query).finally(() => tf.dispose([x, y, query])));
  };

/** 5-way classification from some examples of each class. Every model meets the same episodes, and is chosen on validation alone. */
export class Contest {
  readonly inputs: number;
  private readonly tasks: Record<keyof Parts, Examples>;

  constructor(
    private readonly settings: Settings,
    { train, val, test }: Parts,
    readonly shots: number,
  ) {
    this.inputs = train[0].features.length;
    const episodesOf = (examples: Example[]): Examples =>
      episodes(
        {
          shape: [examples.length, this.inputs],
          values: joinRows(
            Float32Array,
            examples.map(({ features }) => features),
          ),
        },
        examples.map(({ label }) => label),
        { ways: WAYS, shots },
      );
    this.tasks = { train: episodesOf(train), val: episodesOf(val), test: episodesOf(test) };
  }

  async accuracy(score: Scorer, part: 'val' | 'test'): Promise<number> {
    const right: number[] = [];
    for (const batch of range(few(this.settings, part === 'test' ? 20 : 8, 1))) {
      const tasks = this.tasks[part].batch(range(few(this.settings, BATCH), batch * BATCH));
      const chosen = (await score(tasks)).flatMap((scores) =>
        rowsOf(scores, scores.length / WAYS).map(argMax),
      );
      right.push(...chosen.map((label, i) => Number(label === tasks.queryY.values[i])));
    }
    return mean(right);
  }

  /** The candidate that validates best, with `fixed` in place of its own settings. */
  async best(candidates: readonly Candidate[], fixed: Candidate['config']): Promise<Candidate> {
    const tried = candidates
      .slice(0, few(this.settings, Infinity, 1))
      .map(({ config, learningRate }) => ({ config: { ...config, ...fixed }, learningRate }));
    const scores: number[] = [];
    for (const candidate of tried.length > 1 ? tried : [])
      scores.push((await this.scoresOf(candidate, 0)).val);
    return tried[Math.max(0, argMax(scores))];
  }

  async test(candidate: Candidate): Promise<number> {
    return (await this.scoresOf(candidate, this.settings.seed)).test;
  }

  /** A model takes seconds or minutes, so only its scores are kept. */
  private async scoresOf(candidate: Candidate, seed: number): Promise<Accuracies> {
    const { out, scale, steps, trial, data } = this.settings;
    const key = createHash('sha256')
      .update(JSON.stringify([candidate, scale, steps, trial, data]))
      .digest('hex');
    const file = join(out, `${this.shots}-shot-${key.slice(0, 10)}-${seed}.json`);
    if (!existsSync(file))
      writeFileSync(file, JSON.stringify({ ...candidate, ...(await this.train(candidate, seed)) }));
    return JSON.parse(readFileSync(file, 'utf8'));
  }

  /** The publication's scale sees up to 100,000 tasks at a constant rate, and stops early: it keeps the weights that validate best. */
  private async train({ config, learningRate }: Candidate, seed: number): Promise<Accuracies> {
    const isPaper = this.settings.scale === 'paper';
    const { steps = isPaper ? 12_500 : 2000 } = this.settings;
    console.error(`${this.shots}-shot: ${JSON.stringify(config)}`);
    const model = new MetaFunClassifier({ ...config, inputs: this.inputs, seed });
    let best = { val: -1, weights: {} as HostTensors };
    await fit(model, this.tasks.train, {
      steps,
      seed,
      batchSize: 8,
      ...(isPaper
        ? { learningRate: () => learningRate }
        : { learningRate, clipNorm: 1, checkpointEvery: steps }),
      onCheckpoint: async ({ weights }) => {
        const val = await this.accuracy(scorerOf(model), 'val');
        if (val > best.val) best = { val, weights };
      },
    });
    model.parameters.assign(best.weights);
    const test = await this.accuracy(scorerOf(model), 'test');
    model.dispose();
    return { val: best.val, test };
  }
}
