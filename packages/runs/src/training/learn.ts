import type { AnySet, Hooks } from '@gsub/datasets/internal';
import { sidesOf } from '@gsub/datasets/internal';
import type { Loss } from '@gsub/report';
import type { Templates } from '@gsub/subsampling';
import {
  figure,
  gridOf,
  isVolume,
  nounOf,
  pick,
  plural,
  type Shape,
  shapeOn,
  UsageError,
} from '@gsub/support/internal';
import { type FitOptions, fit } from '@gsub/train';
import { localThreads } from '@gsub/train/internal';
import { host } from '#host';
import { chooseBackend, currentEngine } from '../backend.js';
import { diskFor } from '../disk.js';
import { Task } from '../jobs/task.js';
import type { BuildOptions, Explored, Network, Prepared } from '../kinds/network.js';
import type { Data } from '../options/common.js';
import { checkModelOptions, isForVolumes, KINDS, type Row, rowOf } from '../options/models.js';
import { SHAPING_OPTIONS, type TrainOptions } from '../options/training.js';
import { makeRun } from '../run.js';
import { formatOf, type RunData, UNNAMED, withExplored } from '../run-data.js';
import { DEFAULT_HOLD_OUT, partition, usable } from './examples.js';
import { assertRoom, batchSizeOf } from './memory.js';
import { assertAlike, staleRemover, storedRun } from './resuming.js';

/** A model whose steps are done or were stopped. The caller disposes of `network.model`. */
export interface Learnt {
  readonly network: Network;
  readonly task: Task<TrainOptions>;
  readonly data: RunData;
  readonly learnt: AnySet;
  readonly heldOut?: AnySet;
  readonly losses: readonly Loss[];
  readonly step: number;
  readonly steps: number;
  readonly resumedFrom: number;
  readonly seconds: number;
}

/** What `explore` adds to training. */
interface Explorer {
  defaults(shape: Shape): TrainOptions;
  readonly hooks: Hooks;
  explore(set: AnySet, templates: Templates, options: BuildOptions, task: Task): Promise<Explored>;
}

const DEFAULT_STEPS = 2000;
/** A light model takes this many steps in the time that a thread takes to start. */
const FEW_STEPS = 20;

/** A generator makes just the images that are needed. */
function generatedCount(source: Data, { trainSize, holdOut }: TrainOptions): number | undefined {
  if (typeof source !== 'string' || !trainSize || !host.disk?.isGenerator(source)) return undefined;
  return trainSize + (typeof holdOut === 'number' ? holdOut : DEFAULT_HOLD_OUT);
}

async function build(
  row: Row,
  options: BuildOptions,
  set: AnySet,
  outputs: number,
  stored?: Prepared,
): Promise<Network> {
  const { kind } = await row.load();
  const { shape } = set;
  try {
    const prepared = kind.prepare ? (stored ?? (await kind.prepare(set, options, outputs))) : {};
    return kind.build(options, shape, outputs, prepared);
  } catch (cause) {
    const { message } = cause as Error;
    const grid = gridOf(shape).join('×');
    if (/acts on \d axes/.test(message))
      throw new UsageError(
        `\`group: '${options.group}'\` does not suit data of ${grid}.${isVolume(shape) ? ' For volumes there are volume, cube, cubeMirror, se3 and e3.' : ''}`,
        { cause },
      );
    if (!/does not map a \S+ grid/.test(message)) throw cause;
    throw new UsageError(
      isVolume(shape)
        ? `A quarter turn does not keep ${grid} volumes. Give one \`size\` for all sides, or \`group: 'e3'\` or \`group: 'volume'\`.`
        : `A quarter turn does not keep ${grid} images. Give a square \`size\`, or a group without quarter turns, such as \`group: 'pmm'\`.`,
      { cause },
    );
  }
}

function optimiserOf({ training, model }: Network, options: TrainOptions): Partial<FitOptions> {
  const { schedule, learningRate, steps: _, ...rest } = training;
  const rate = options.learningRate ?? learningRate;
  return {
    ...rest,
    batchSize: options.batchSize ?? batchSizeOf(model.config.shape) ?? rest.batchSize,
    learningRate: (options.schedule ?? schedule) === 'constant' ? () => rate : rate,
  };
}

export async function learn(source: Data, given: BuildOptions, explorer?: Explorer): Promise<Learnt> {
  const previous = storedRun(given);
  const stored = previous?.data as Partial<RunData> | undefined;
  if (explorer && previous && !stored?.explored)
    throw new Error(
      `${given.out} holds a run that was trained and not explored. Replace it with \`overwrite\`, or choose another \`out\`.`,
    );
  const asked: BuildOptions = {
    ...(given.centred && { pose: 'templates' }),
    ...stored?.flags,
    steps: previous?.training?.steps as number,
    threads: previous?.training?.threads as number,
    ...pick(given, given),
  };
  checkModelOptions({ ...(explorer && { pose: 'templates' }), ...asked });
  const { out, signal, onProgress, onNote, size } = asked;
  const volumes = asked.volumes ?? (isForVolumes(asked.group) || undefined);
  if (volumes && size) assertRoom(shapeOn(sidesOf(size, 3), 1), asked);
  const task = new Task(source, asked);
  await chooseBackend(asked);
  const threads = host.threads(currentEngine(), asked.threads);
  const { images, preparation } = await task.read(
    {
      ...(stored?.preparation
        ? { like: assertAlike(stored, asked) }
        : { keepSize: asked.keepSize, intensity: asked.intensity }),
      count: generatedCount(source, asked),
      volumes,
      size: size ?? 'auto',
    },
    explorer?.hooks,
  );
  const options = { ...explorer?.defaults(images.shape), ...asked };
  assertRoom(images.shape, options);
  // A run goes on as the class that it began as, though new runs may get another.
  const row =
    KINDS.find(
      ({ className, names }) => className === previous?.model.name && names.includes(options.model ?? 'gae'),
    ) ?? rowOf(options);
  const { needs } = row;
  const { set, outputs } = usable(images, needs, task);
  const { learnt, heldOut } = partition(set, options);
  // Renaming the data, or spelling out a default, changes nothing that is learnt. What does is compared as the run starts.
  let data: RunData = {
    count: learnt.count,
    preparation: stored?.preparation ?? preparation,
    classes: needs === 'labels' ? images.classes : undefined,
    fingerprint: host.disk?.fingerprint(learnt),
    name: stored?.name ?? (typeof source === 'string' ? diskFor('A path').nameOf(source) : UNNAMED),
    flags: stored?.flags ?? pick(options, { ...SHAPING_OPTIONS, ignore: true, clusters: true }),
    explored: stored?.explored,
  };

  const isSameClass = previous?.model.name === row.className;
  const built = await build(row, options, learnt, outputs, isSameClass ? previous.model.config : undefined);
  const { model } = built;
  const { steps = built.training.steps?.(learnt.count) ?? DEFAULT_STEPS } = options;
  try {
    if (explorer && !data.explored) {
      const { templates } = model.config as { templates: Templates } & typeof model.config;
      const { embedding, clusters } = await explorer.explore(learnt, templates, options, task);
      data = { ...data, explored: { embedding, clusters } };
    }
    const network = withExplored(built, data);
    const removeStale = staleRemover(options);
    onNote?.(
      `${network.title}, ${plural(model.parameters.size, 'parameter')}, on ${plural(learnt.count, nounOf(images.shape))} of ${images.shape.join('×')}, with ${plural(threads?.count ?? 1, 'thread')}`,
    );
    const taken: Loss[] = [];
    const run = makeRun(network, data, () => taken);
    let smoothed: number | undefined;
    const fitting: FitOptions = {
      steps,
      signal,
      threads:
        threads && steps <= FEW_STEPS && options.preset !== 'paper' ? localThreads(threads.count) : threads,
      seed: options.seed,
      checkpointEvery: options.checkpointEvery ?? 100,
      ...optimiserOf(network, options),
      onStep({ step, loss }) {
        removeStale();
        taken.push({ step, loss });
        smoothed = 0.9 * (smoothed ?? loss) + 0.1 * loss;
        onProgress?.({ stage: 'training', done: step, total: steps, detail: `loss ${figure(smoothed)}` });
        return options.onStep?.({ step, steps, loss, run });
      },
    };
    const examples = learnt.with({
      labels: needs === 'labels' ? learnt.labels : undefined,
      segments: needs === 'segments' ? learnt.segments : undefined,
    });
    const existing = options.resume ? 'resume' : options.overwrite ? 'overwrite' : 'refuse';
    const started = performance.now();
    const { step } = await (out === undefined
      ? fit(model, examples, fitting)
      : diskFor('`out`').fitRun(out, model, examples, {
          ...fitting,
          existing,
          format: formatOf(data),
          data: { ...data },
        }));
    const seconds = (performance.now() - started) / 1000;
    const losses = out === undefined ? taken : diskFor('`out`').readLosses(out);
    return {
      network,
      task,
      data,
      learnt,
      heldOut,
      losses,
      step,
      steps,
      resumedFrom: step - taken.length,
      seconds,
    };
  } catch (error) {
    model.dispose();
    throw error;
  }
}
