import type { Preparation } from '@gsub/datasets/internal';
import type { Loss } from '@gsub/report';
import type { Shape } from '@gsub/support/internal';
import { anyOf, checkSettings, range, type SettingRule } from '@gsub/support/internal';
import type { Trainable } from '@gsub/train';
import { diskFor } from './disk.js';
import { type Check, check } from './jobs/check.js';
import { type Codes, type EncodeOptions, encode } from './jobs/encode.js';
import { type Evaluation, evaluate } from './jobs/evaluate.js';
import {
  align,
  type Images,
  type MoveOptions,
  maps,
  reconstruct,
  type Segments,
  segment,
} from './jobs/images.js';
import { type Predictions, predict } from './jobs/predict.js';
import {
  type DuplicateOptions,
  type Duplicates,
  duplicates,
  type NeighbourOptions,
  type Neighbours,
  neighbours,
} from './jobs/similar.js';
import { type Result, Task, type WriteOptions } from './jobs/task.js';
import { assertJob, type JobName, jobsOf, type Network } from './kinds/network.js';
import { DATA_OPTIONS, type Data, type JobOptions, WATCH_OPTIONS } from './options/common.js';
import { makeReport } from './report/report.js';
import { nameOfData, type RunData } from './run-data.js';

type Written = JobOptions & { out: string };

/** A job whose images are returned, or with `out` are written as they are made, so that they need not fit in memory. */
export interface ImageJob<T, More = unknown> {
  (data: Data, options: Written & More): Promise<Result>;
  (data: Data, options?: JobOptions & More): Promise<T>;
}

/**
 * A trained model, with how its images were prepared. Each job prepares new images alike, and returns plain arrays that
 * are yours. Only `dispose` needs calling.
 */
export interface Run {
  /** Such as "GAE-p4m". */
  readonly title: string;
  /** [height, width, channels] of what the model sees, with a depth before them for volumes. */
  readonly shape: Shape;
  /** The jobs that this kind of model has. The others throw. */
  readonly jobs: readonly JobName[];
  /** The model itself, such as a `GroupAutoencoder`, for work on tensors. After `explore` with `steps: 0` it has no parameters. */
  readonly model: Trainable;

  /** Each image's code (embedding), which the group's translations, rotations and reflections do not change, and its pose. An explored run also gives `embedding` and `cluster`. `out` is an .npz or .csv file. */
  encode(data: Data, options?: EncodeOptions): Promise<Codes>;
  /** The images whose codes are nearest to one image's. */
  neighbours(data: Data, options: NeighbourOptions): Promise<Neighbours>;
  /** Groups of images that are copies of one another, moved by the run's group. */
  duplicates(data: Data, options?: DuplicateOptions): Promise<Duplicates>;
  /** Each image drawn again from its code, at its own size, and perhaps at another pose. `out` is an .npy or .npz file, or a folder. */
  readonly reconstruct: ImageJob<Images, MoveOptions>;
  /** Each image centred in its canonical frame, at the model's size. `out` is an .npy or .npz file, or a folder. */
  readonly align: ImageJob<Images>;
  /** Each pixel's object, from MONet or a U-Net, at the image's own size. `out` is an .npz file or a folder. A segmenter gives `labels`, or a label TIFF for each field in the folder `out`. */
  readonly segment: ImageJob<Segments>;
  /** A U-Net's outputs, or a segmenter's logit and vector, with no activation, at the image's own size. `out` is an .npy or .npz file, or a folder. */
  readonly maps: ImageJob<Images>;
  /** The labels and probabilities of a classifier, or of an explored run that had labels, which also counts each class. `out` is a .csv file. */
  predict(data: Data, options?: WriteOptions): Promise<Predictions>;
  /** The model's error or accuracy, on the test part where the data has one. */
  evaluate(data: Data, options?: JobOptions): Promise<Evaluation>;
  /** The equivariance error, on 64 images or 4 volumes, or on `count`. */
  check(data: Data, options?: JobOptions): Promise<Check>;
  /** The page that training writes, for any images. `out` is an .html file. */
  report(data: Data, options?: WriteOptions): Promise<Result & { readonly html: string }>;
  /** Frees the weights. */
  dispose(): void;
}

const OUT = { out: 'text' } as const;

export const preparationOf = (
  {
    model: {
      config: { shape },
    },
  }: Network,
  data?: RunData,
): Preparation => data?.preparation ?? { shape, alpha: false, source: { shape, type: '' } };

/** `data` is absent for a model that a program saved. */
export function makeRun(network: Network, data: RunData | undefined, losses: () => readonly Loss[]): Run {
  const { title, model } = network;
  const { shape } = model.config;
  const like = preparationOf(network, data);
  const classes = data?.classes ?? range(network.outputs ?? 0).map(String);
  let isDisposed = false;

  const job =
    <Options extends JobOptions, T>(
      name: JobName,
      rules: Record<string, SettingRule>,
      work: (network: Required<Network>, task: Task<Options>, classes: readonly string[]) => Promise<T>,
    ) =>
    async (images: Data, options?: Options): Promise<T> => {
      if (isDisposed) throw new Error(`${name}: the run has been disposed of.`);
      checkSettings(name, options ?? {}, { ...rules, ...DATA_OPTIONS, ...WATCH_OPTIONS });
      assertJob(name, network);
      return work(network as Required<Network>, new Task(images, options ?? ({} as Options), like), classes);
    };

  async function report(_: Network, task: Task<WriteOptions>): Promise<Result & { html: string }> {
    const target = task.output(task.options.out, ['.html']);
    const { images: set } = await task.read();
    const dataName = nameOfData(task.data);
    const subjects = [{ network, losses: losses() }];
    const { html } = await makeReport(
      { subjects, set, noun: 'image', dataName, alpha: like.alpha, classes, learnt: data?.count },
      task.watch,
    );
    if (target) await diskFor('`out`').writeFile(target.out, html);
    return { ...task.result(set), html };
  }

  /** A segmenter works on whole fields, and its code loads when it is needed. */
  const ofFields = network.segmentField && (() => import('./fields/jobs.js'));

  return {
    title,
    shape,
    jobs: jobsOf(network),
    model,
    encode: job('encode', { ...OUT, threads: 'count' }, encode),
    neighbours: job('neighbours', { to: 'any', top: 'count' }, neighbours),
    duplicates: job('duplicates', anyOf('within'), duplicates),
    reconstruct: job(
      'reconstruct',
      { ...OUT, ...anyOf('shift', 'rotate', 'flip') },
      reconstruct,
    ) as Run['reconstruct'],
    align: job('align', OUT, align) as Run['align'],
    segment: job<WriteOptions, Segments | Result>('segment', OUT, async (own, task) =>
      (ofFields ? (await ofFields()).segmentFields : segment)(own, task),
    ) as Run['segment'],
    maps: job<WriteOptions, Images | Result>('maps', OUT, async (own, task) =>
      (ofFields ? (await ofFields()).fieldMaps : maps)(own, task),
    ) as Run['maps'],
    predict: job('predict', OUT, predict),
    evaluate: job('evaluate', {}, async (own, task) =>
      (ofFields ? (await ofFields()).evaluateFields : evaluate)(own, task, classes),
    ),
    check: job('check', {}, async (own, task) =>
      (ofFields ? (await ofFields()).checkFields : check)(own, task),
    ),
    report: job<WriteOptions, Result & { html: string }>('report', OUT, async (own, task) =>
      ofFields ? (await ofFields()).writeReport(own, task, losses()) : report(own, task),
    ),
    dispose() {
      isDisposed = true;
      model.dispose();
    },
  };
}
