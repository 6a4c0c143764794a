// An explored run's folder: its two main files, and what the others add to them.
import { landmarksAmong } from '@gsub/analysis/internal';
import { CONFIG_FILE, MODEL_FILE, STATE_FILE } from '@gsub/train/internal';
import { diskFor } from '../../disk.js';
import { checkConfig } from '../../stored/check-config.js';
import { tableOf } from '../../table/data-columns.js';
import { ofStage, type Table } from '../../table/table.js';
import { trainClassifier } from '../classifier.js';
import { type Autoencoder, autoencode } from '../stages/autoencode.js';
import { guess } from '../stages/guess.js';
import { map } from '../stages/map.js';
import type { StageRecord } from './record.js';
import { isExplored, type StoredRun, storedRunOf } from './stored-run.js';

const ARRAYS = 'objects.npz';

/** The table that a run of format 2 wrote, as far as its map and its classifier need it. */
async function tableOfFormat2(folder: string): Promise<Table | undefined> {
  const disk = diskFor('A path');
  const arrays = await disk.readArrays(disk.join(folder, ARRAYS), [
    'embedding',
    'map',
    'labels',
    'classes',
    'field',
  ]);
  if (!arrays) return undefined;
  const { embedding, map: places, labels: stored, classes: named, field } = arrays;
  // Labels that are whole numbers were written as themselves, with no classes.
  const numbers = [...new Set(stored as Int32Array)].sort((a, b) => a - b);
  const labels = named
    ? (stored as Int32Array)
    : (stored as Int32Array | undefined)?.map((label) => numbers.indexOf(label));
  const classes = (named as readonly string[] | undefined) ?? numbers.map(String);
  const columns = field && { field: field as readonly string[] };
  return tableOf({ count: places.length / 2, labels, classes, columns }).add(
    ofStage('stored', [
      { name: 'embedding', meaning: '', values: embedding as Float32Array },
      { name: 'map', meaning: '', values: places as Float32Array },
    ]),
  );
}

/** Whether the tables of a run of format 2 have labels to learn a classifier from. */
export async function hasLabelsOfFormat2(folder: string): Promise<boolean> {
  const disk = diskFor('A path');
  const { labels = [] } =
    (await disk.readArrays(disk.join(folder, ARRAYS), ['labels']).catch(() => undefined)) ?? {};
  return new Set(Array.from(labels as ArrayLike<number>).filter((label) => label !== -1)).size > 1;
}

export class RunFolder {
  private hash?: string;

  private constructor(
    readonly path: string,
    readonly run: StoredRun,
  ) {}

  /** `ifTrained` is the error for a run that was not explored. */
  static open(path: string, ifTrained: string): RunFolder {
    const disk = diskFor('A path');
    const config = disk.readConfig(path);
    if (!isExplored(config)) throw new Error(ifTrained);
    // Format 2 wrote its configuration before its first weights.
    const hasWeights = config.format === 3 || disk.exists(disk.join(path, MODEL_FILE));
    const saved = hasWeights ? disk.readModel(path) : { config, weights: {} };
    const file = disk.join(path, CONFIG_FILE);
    checkConfig(saved.config, file);
    return new RunFolder(path, storedRunOf(saved, file));
  }

  /** Whether it has written its tables. */
  get isFinished(): boolean {
    const disk = diskFor('A path');
    return this.run.format === 3 ? !this.run.data.unfinished : disk.exists(disk.join(this.path, ARRAYS));
  }

  /** A hash of its table. It stands in for the hashes that a run of format 2 lacks. */
  stamp(): string {
    const disk = diskFor('A path');
    this.hash ??= disk.hashOfFile(disk.join(this.path, ARRAYS));
    return this.hash;
  }

  /** All that the folder has of a stage, which includes its columns where it has a file of its own. */
  stage(name: string): StageRecord | undefined {
    const record = this.run.stages.get(name);
    if (!record) return undefined;
    const whole = diskFor('A path').readStage(this.path, name);
    if (whole?.inputs === record.inputs) return whole;
    return name === autoencode.name ? this.withTrainingState(record) : record;
  }

  /** What a stage learnt, to apply to other objects. Format 2 kept no map or classifier, so they come from its tables. */
  async lend(name: string): Promise<StageRecord | undefined> {
    const record = this.run.stages.get(name);
    if (record?.fitted !== undefined) return record;
    if (!record || this.run.format === 3) return this.stage(name);
    const table = await tableOfFormat2(this.path);
    if (!table) return record;
    if (name === map.name)
      return { ...record, fitted: await landmarksAmong(table.rows('embedding'), table.values('map')) };
    return name === guess.name
      ? { ...record, version: guess.version, fitted: trainClassifier(table) }
      : record;
  }

  private withTrainingState(record: StageRecord): StageRecord {
    const disk = diskFor('A path');
    const autoencoder = record.fitted as Autoencoder | undefined;
    if (!autoencoder || !disk.exists(disk.join(this.path, STATE_FILE))) return record;
    const { step, weights, optimiser } = disk.readCheckpoint(this.path);
    const metrics = disk.readMetrics(this.path).filter((metric) => metric.step <= step);
    const state = {
      optimiser,
      losses: metrics.map(({ loss }) => loss),
      learningRates: metrics.map(({ learningRate }) => learningRate),
    };
    const isPartial = step < autoencoder.training.steps || undefined;
    return { ...record, isPartial, fitted: { ...autoencoder, step, weights, state } };
  }
}
