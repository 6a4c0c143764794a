import { machineMemory, type WholeField } from '@gsub/datasets/internal';
import type { Labels } from '@gsub/fields/internal';
import { CROP, coverOf, exampleOf, randomCrops, typicalDiameter } from '@gsub/segmenter/internal';
import { DataError, pick, plural, sizeOf, UsageError, withoutUndefined } from '@gsub/support/internal';
import type { Lock } from '@gsub/support/node/internal';
import type { RunConfig } from '@gsub/train';
import { chooseBackend } from '../backend.js';
import { diskFor } from '../disk.js';
import { coloursOf, fieldFor } from '../fields/channels.js';
import { readFields } from '../fields/read-fields.js';
import { reportFields } from '../fields/report-fields.js';
import { Task } from '../jobs/task.js';
import type { With } from '../kinds/network.js';
import { kind } from '../kinds/segmenter.js';
import type { Data } from '../options/common.js';
import { SHAPING_OPTIONS } from '../options/training.js';
import { nameOfData, type RunData } from '../run-data.js';
import { partition } from './examples.js';
import { outcomeOf, type Training } from './outcome.js';
import { takeSteps } from './steps.js';
import type { TrainOptions } from './train-options.js';

/** Where none is held out, the report scores so many of the fields that were learnt from. */
const REPORTED = 8;

interface Fields {
  readonly all: readonly WholeField[];
  readonly count: number;
  select(indices: Int32Array): Fields;
}

const fieldsOf = (all: readonly WholeField[]): Fields => ({
  all,
  count: all.length,
  select: (indices) => fieldsOf(Array.from(indices, (index) => all[index])),
});

async function readMasked(task: Task<TrainOptions>): Promise<Fields> {
  const { masks, findIn, polarity, diameter } = task.options;
  if (masks === undefined) throw new UsageError('A segmenter learns from `masks`, which are missing.');
  const [stray] = Object.keys(withoutUndefined({ findIn, polarity, diameter }));
  if (stray)
    throw new UsageError(
      `\`${stray}\` is for using a segmenter. In training it learns that from the masks, and from all of \`selectChannels\`.`,
    );
  const all: WholeField[] = [];
  let bytes = 0;
  for await (const own of readFields(task, 'reading images')) {
    const [{ field: first }] = [...all.slice(0, 1), own];
    if (coloursOf(own.field) !== coloursOf(first))
      throw new DataError(
        own.field.name,
        `it has ${plural(coloursOf(own.field), 'channel')}, and ${first.name} has ${coloursOf(first)}. Choose with \`selectChannels\` or \`exclude\``,
      );
    // Its values twice, its labels, and three targets.
    bytes += 8 * sizeOf(own.field.shape) + 16 * sizeOf(own.field.shape.slice(0, 2));
    if (bytes > machineMemory() / 2)
      throw new UsageError(`Only ${plural(all.length, 'field')} like these fit in memory. Pass \`count\`.`);
    all.push(own);
  }
  return fieldsOf(all);
}

function dataOf(source: Data, options: TrainOptions, { all }: Fields, stored?: Partial<RunData>): RunData {
  const [{ field, source: shape }] = all;
  const { key, layout, selectChannels, channelSuffixes, namePattern } = options;
  const { checksum } = diskFor('`masks`');
  const sum = all.reduce(
    (earlier, own) => checksum((own.labels as Labels).values, checksum(own.field.values, earlier)),
    0,
  );
  return {
    count: all.length,
    preparation: {
      shape: [CROP, CROP, coloursOf(field)],
      alpha: false,
      source: { shape, type: field.type },
      intensity: { rule: 'each' },
      ...withoutUndefined({ key, layout, selectChannels, channelSuffixes, namePattern }),
    },
    fingerprint: sum.toString(16),
    name: stored?.name ?? nameOfData(source),
    flags: stored?.flags ?? pick(options, SHAPING_OPTIONS),
  };
}

export async function trainSegmenter(
  source: Data,
  options: TrainOptions,
  previous?: RunConfig,
  lock?: Lock,
): Promise<Training> {
  const task = new Task(source, options);
  await chooseBackend(options);
  const { learnt, heldOut } = partition(await readMasked(task), options);
  const data = dataOf(source, options, learnt, previous?.data as Partial<RunData> | undefined);
  const { shape } = data.preparation;
  const examples = learnt.all.map(({ field, labels }) =>
    exampleOf(fieldFor(coloursOf(field), field), labels as Labels),
  );
  if (examples.every(({ regions }) => regions.length === 0))
    throw new DataError(options.masks as string, 'it has no objects to learn from');
  const network = kind.build(options, shape, 0, {
    diameter: typicalDiameter(examples),
    cover: Math.ceil(100 * Math.max(...learnt.all.map(({ labels }) => coverOf(labels as Labels)))) / 100,
  }) as With<'segmentField'>;
  try {
    const steps = await takeSteps(
      network,
      randomCrops(examples, options.seed),
      { count: learnt.count, shape },
      data,
      options,
      lock,
    );
    const training = {
      ...task.result({ count: learnt.count, names: learnt.all.map(({ field }) => field.name) }),
      ...(await outcomeOf({ network, data, ...steps })),
    };
    const { out } = options;
    if (!training.finished || (out === undefined && !heldOut)) return training;
    const plan = {
      dataName: data.name,
      noun: heldOut ? 'held-out field' : 'training field',
      losses: steps.losses,
    };
    const { html, f1 } = await reportFields(
      network,
      heldOut?.all ?? learnt.all.slice(0, REPORTED),
      task,
      plan,
    );
    const report = out === undefined ? undefined : diskFor('`out`').join(out, 'report.html');
    if (report) await diskFor('`out`').writeFile(report, html);
    return { ...training, heldOut: heldOut && { count: heldOut.count, f1 }, report };
  } finally {
    network.model.dispose();
  }
}
