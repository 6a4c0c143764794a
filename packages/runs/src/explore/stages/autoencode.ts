// The autoencoder behind the templates' poses. It gives `invariant`, and draws the atlas's reconstructions and shapes.
import { packPoses } from '@gsub/gconv/internal';
import type { Templates } from '@gsub/poses';
import { type Checkpoint, fit, type HostTensors, type RunConfig } from '@gsub/train';
import { configOf, trainingOf } from '@gsub/train/internal';
import { codesOf } from '../../jobs/measure.js';
import { kind } from '../../kinds/group-autoencoder.js';
import type { With } from '../../kinds/network.js';
import { codeColumn } from '../../table/measured-columns.js';
import { fitOptionsFor } from '../../training/fit-options.js';
import { posesIn } from './embed.js';
import { pose } from './pose.js';
import type { Fitting, Stage } from './stage.js';

export interface Autoencoder {
  readonly model: RunConfig['model'];
  readonly weights: HostTensors;
  readonly training: NonNullable<RunConfig['training']> & {
    readonly steps: number;
    readonly threads?: number;
  };
  /** How many of its steps are done. */
  readonly step: number;
  /** What training goes on from. A run that lacks state.safetensors has none. */
  readonly state?: {
    readonly optimiser: HostTensors;
    /** Of each step. */
    readonly losses: readonly number[];
    readonly learningRates: readonly number[];
  };
}

type Network = With<'encode' | 'drawAligned'>;

const restoreAutoencoder = ({ model, weights }: Autoencoder): Network =>
  kind.restore({ config: { format: 1, model }, weights }) as Network;

/** Lends `use` the stored autoencoder as a network, or nothing where there is none. */
export async function withAutoencoder<T>(
  stored: Autoencoder | undefined,
  use: (network?: Network) => Promise<T>,
): Promise<T> {
  const network = stored && restoreAutoencoder(stored);
  try {
    return await use(network);
  } finally {
    network?.model.dispose();
  }
}

function startingPoint({ earlier, flags, options }: Fitting<Autoencoder>): Checkpoint | undefined {
  if (!earlier) return undefined;
  const { step, weights, state } = earlier;
  if (step > flags.steps)
    throw new Error(
      `Cannot resume ${options.out}: it is at step ${step}, past ${flags.steps}. To train it anew, pass \`update\`.`,
    );
  if (!state)
    throw new Error(
      `${options.out} has a model but no state.safetensors, so its training cannot be resumed.`,
    );
  return { step, weights, optimiser: state.optimiser };
}

async function train(fitting: Fitting<Autoencoder>): Promise<Autoencoder> {
  const { images, flags, options, earlier, fittedBy } = fitting;
  const from = startingPoint(fitting);
  const { group, seed, steps } = flags;
  const settings = {
    ...options,
    group,
    seed,
    pose: 'templates',
    threads: options.threads ?? earlier?.training.threads,
  } as const;
  const network = earlier
    ? restoreAutoencoder(earlier)
    : kind.build(settings, images.shape, 0, { templates: fittedBy(pose) as Templates });
  try {
    const [losses, learningRates] = [
      [...(earlier?.state?.losses ?? [])],
      [...(earlier?.state?.learningRates ?? [])],
    ];
    const poses = posesIn(fitting);
    const unlabelled = images.with({ labels: undefined, segments: undefined });
    const examples = {
      count: images.count,
      batch: (indices: readonly number[], spent?: HostTensors) => ({
        ...unlabelled.batch(indices, spent),
        packedPoses: packPoses(indices.map((index) => poses[index])),
      }),
    };
    const fitOptions = fitOptionsFor(network, images, settings, steps, ({ step, loss, learningRate }) => {
      losses.push(loss);
      learningRates.push(learningRate);
      return options.onTrainingStep?.({ step, loss }, network);
    });
    const { model } = configOf('explore', network.model);
    const training = trainingOf(fitOptions) as Autoencoder['training'];
    let latest: Autoencoder | undefined;
    await fit(network.model, examples, {
      ...fitOptions,
      from,
      onCheckpoint({ step, weights, optimiser }) {
        latest = { model, weights, training, step, state: { optimiser, losses, learningRates } };
        return step < steps ? fitting.checkpoint(latest) : undefined;
      },
    });
    if (latest?.step !== steps) options.signal?.throwIfAborted();
    return latest as Autoencoder;
  } finally {
    network.model.dispose();
  }
}

export const autoencode: Stage<Autoencoder> = {
  name: 'autoencode',
  method: 'group autoencoder',
  version: 1,
  // It reads the poses that the embed stage found, and those depend only on the templates.
  needs: ['pose'],
  scope: 'model',
  settings: ({ steps, seed }) => (steps > 0 ? { steps, seed } : undefined),
  fit: async (fitting) => ({ fitted: await train(fitting) }),
  apply: (stored, subject) =>
    withAutoencoder(stored, async (network) => [
      codeColumn(await codesOf(network as Network, subject.images, subject.options, posesIn(subject))),
    ]),
};
