import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { ImageSet } from '@gsub/datasets';
import { generatorNames } from '@gsub/datasets/node/internal';
import { Random } from '@gsub/random';
import type { RunConfig } from '@gsub/train';
import { fitRun, readConfig, readMetrics } from '@gsub/train/node';
import useBackend, { threadsFor } from './backend.js';
import { range, readData } from './data.js';
import { interruptible } from './interrupt.js';
import { mean } from './measures.js';
import { checkModelFlags, type ModelFlags } from './model-flags.js';
import { buildModel, type Model, optimiserFor, titleOf } from './models.js';
import type { RunFlags } from './options.js';
import { figure, plural, tell, UsageError } from './outcome.js';
import { ProgressBar } from './progress.js';
import type { RunData } from './run.js';

export interface TrainFlags extends RunFlags, ModelFlags {
  out: string;
  steps?: number;
  batchSize?: number;
  learningRate?: number;
  trainSize?: number;
  /** `'tenth'` is that share, up to the default. */
  holdOut?: number | 'tenth';
  schedule?: 'cosine' | 'constant';
  threads?: number;
  checkpointEvery?: number;
  resume?: boolean;
  overwrite?: boolean;
  json?: boolean;
}

export interface Training {
  readonly model: Model;
  readonly data: RunData;
  readonly learnt: ImageSet;
  readonly heldOut?: ImageSet;
  readonly step: number;
  readonly steps: number;
  readonly resumedFrom: number;
  readonly seconds: number;
}

const DEFAULT_STEPS = 2000;
const DEFAULT_HOLD_OUT = 1000;

/** The stored configuration of a run that is to be resumed. */
function storedRun({ out, resume, overwrite }: TrainFlags): RunConfig | undefined {
  if (resume && overwrite) throw new UsageError('Choose one of --resume and --overwrite.');
  if (overwrite || !existsSync(join(out, 'config.json'))) return undefined;
  if (resume) return readConfig(out);
  throw new Error(
    `${out} already holds a run. Continue it with --resume, replace it with --overwrite, or choose another --out.`,
  );
}

/** The same images are held out whatever the seed and the training size, so that runs can be compared. */
function partition(all: ImageSet, { trainSize, holdOut }: TrainFlags): Pick<Training, 'learnt' | 'heldOut'> {
  if (trainSize === undefined && !holdOut) return { learnt: all };
  const held =
    holdOut === 'tenth'
      ? Math.min(DEFAULT_HOLD_OUT, Math.floor(all.count / 10))
      : (holdOut ?? Math.max(0, Math.min(DEFAULT_HOLD_OUT, all.count - (trainSize as number))));
  const size = trainSize ?? Math.max(1, all.count - held);
  if (size + held > all.count)
    throw new Error(
      `The data has ${plural(all.count, 'image')}: too few to learn from ${size} and hold out ${held}.`,
    );
  const order = new Random('partition').permutation(all.count);
  return {
    learnt: all.select(order.subarray(0, size)),
    heldOut: held > 0 ? all.select(order.subarray(all.count - held)) : undefined,
  };
}

function labelledOnly(all: ImageSet, data: string): ImageSet {
  const { labels, classes = [] } = all;
  if (!labels || classes.length < 2) {
    throw new Error(
      `A classifier needs two or more classes, and ${data} has ${classes.length}. Put the images in a folder for each, or pass --labels.`,
    );
  }
  const labelled = all.select(range(all.count).filter((index) => labels[index] >= 0));
  if (labelled.count < all.count)
    tell(`Left out ${plural(all.count - labelled.count, 'image')} with no label.`);
  return labelled;
}

function fingerprintOf(set: ImageSet): string {
  const hash = createHash('sha256');
  // In 8 bits, so that a last-bit difference between runtimes does not read as other data.
  for (const i of range(Math.min(set.count, 64))) {
    hash.update(
      Uint8Array.from(set.image(Math.floor((i * set.count) / Math.min(set.count, 64))), (value) =>
        Math.round(value * 255),
      ),
    );
  }
  return hash.digest('hex').slice(0, 16);
}

/** The mean training loss of a run's last steps. */
export const lastLoss = (folder: string): number =>
  mean(
    readMetrics(folder)
      .slice(-20)
      .map(({ loss }) => loss),
  );

export async function trainRun(source: string, given: TrainFlags): Promise<Training> {
  const previous = storedRun(given);
  const stored = previous?.data as Partial<RunData> | undefined;
  // A resumed run takes what it is not given from its folder.
  const flags: TrainFlags = {
    ...stored?.flags,
    steps: previous?.training?.steps as number,
    threads: previous?.training?.threads as number,
    ...given,
  };
  checkModelFlags(flags);
  const {
    out,
    steps = DEFAULT_STEPS,
    threads,
    checkpointEvery = 100,
    resume,
    overwrite,
    json: _,
    backend,
    ...shaping
  } = flags;
  const team = threadsFor(backend, threads);
  const isGenerated = generatorNames.includes(source) && !existsSync(source);
  const count =
    flags.count ??
    (isGenerated && flags.trainSize
      ? flags.trainSize + Number(flags.holdOut ?? DEFAULT_HOLD_OUT)
      : undefined);
  const { images, preparation } = await readData(source, { ...flags, count, size: flags.size ?? 'auto' });
  const isClassifier = flags.model === 'classifier';
  const { learnt, heldOut } = partition(isClassifier ? labelledOnly(images, source) : images, flags);
  const classes = isClassifier ? images.classes : undefined;

  await useBackend(backend);
  const model = buildModel(flags, images.shape, classes?.length);
  // Renaming the data, or spelling out a default, changes nothing that is learnt. What does is compared as the run starts.
  const remembered = { name: stored?.name ?? basename(resolve(source)), flags: stored?.flags ?? shaping };
  const data: RunData = {
    count: learnt.count,
    preparation,
    classes,
    fingerprint: fingerprintOf(learnt),
    ...remembered,
  };
  tell(
    `${titleOf(model)}, ${plural(model.parameters.size, 'parameter')}, on ${plural(learnt.count, 'image')} of ${images.shape.join('×')}, with ${plural(team.count, 'thread')}`,
  );

  const [bar, started] = [new ProgressBar('training', true), performance.now()];
  let smoothed: number | undefined;
  let taken = 0;
  // Only the classifier learns from more than the pixels.
  const examples = learnt.with({ segments: undefined, ...(!isClassifier && { labels: undefined }) });
  const { step } = await bar.during(() =>
    interruptible((signal) =>
      fitRun(out, model, examples, {
        steps,
        signal,
        checkpointEvery,
        seed: flags.seed,
        batchSize: flags.batchSize,
        ...optimiserFor(model, flags),
        threads: team,
        existing: resume ? 'resume' : overwrite ? 'overwrite' : 'refuse',
        data: { ...data },
        onStep({ step, loss }) {
          taken++;
          smoothed = 0.9 * (smoothed ?? loss) + 0.1 * loss;
          bar.update(step, steps, `loss ${figure(smoothed)}`);
        },
      }),
    ),
  );
  return {
    model,
    data,
    learnt,
    heldOut,
    step,
    steps,
    resumedFrom: step - taken,
    seconds: (performance.now() - started) / 1000,
  };
}
