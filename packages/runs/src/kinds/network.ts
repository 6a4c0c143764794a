import type { Clusters } from '@gsub/analysis';
import type { AnySet } from '@gsub/datasets/internal';
import type { Embedding } from '@gsub/embedding';
import type { Group, Motion } from '@gsub/groups';
import type { Section } from '@gsub/report';
import type { Templates } from '@gsub/subsampling';
import type { Packed, Shape } from '@gsub/support/internal';
import type { FitOptions, SavedModel, Trainable } from '@gsub/train';
import type * as tf from '@tensorflow/tfjs-core';
import type { ExploreOptions } from '../options/exploring.js';
import type { TrainOptions } from '../options/training.js';

/** From a batch of images to a tensor, which the caller disposes of. `scales` has each file's pixels to one of its image's. */
export type Output = (images: tf.Tensor, scales?: readonly number[]) => Promise<tf.Tensor>;

/** What `explore` learns besides the autoencoder. */
export interface Explored {
  readonly templates: Templates;
  readonly embedding: Embedding;
  readonly clusters: Clusters;
}

/** A model as the jobs see it: whatever its class, it has some of these outputs. */
export interface Network {
  /** Such as "GAE-p4m". */
  readonly title: string;
  readonly model: Trainable & { readonly config: { readonly shape: Shape }; dispose(): void };
  /** The group under which it promises to be exact. A baseline has none. */
  readonly exactUnder?: Group;
  /** Whether that promise is only for turns and flips about the middle. */
  readonly centred?: boolean;
  readonly explored?: Explored;
  /** Its tuned training settings. */
  readonly training: Pick<FitOptions, 'optimiser' | 'clipNorm' | 'batchSize'> & {
    /** For a set of `count` images. */
    steps?(count: number): number;
    learningRate: number;
    schedule?: 'constant';
  };

  /** A pose is a row of numbers, as poses.ts names them. */
  encode?(
    images: tf.Tensor,
  ): Promise<{ codes: tf.Tensor; poses?: number[][]; confidence?: readonly number[] }>;
  /** How close the codes of moved copies are, over the typical distance between codes. Undefined where they are not close. */
  readonly copiesWithin?: number;
  readonly reconstruct?: Output;
  /** The reconstruction with its pose moved. */
  reconstructAt?(motion: Motion): Output;
  readonly align?: Output;
  /** `align` at poses that `encode` gave, and the aligned reconstruction of codes that it gave. */
  alignAt?(images: tf.Tensor, poses: readonly ArrayLike<number>[]): tf.Tensor;
  drawAligned?(codes: readonly ArrayLike<number>[]): tf.Tensor;
  /** [batch, height, width] */
  readonly segment?: Output;
  /** Each class's probability. */
  readonly predict?: Output;
  /** [batch, height, width, any] */
  readonly maps?: Output;
  /** The length of the last axis of `predict` or `maps`. */
  readonly outputs?: number;

  /** Parts of the report that only this kind has. */
  sections?(set: AnySet, alpha: boolean): Promise<Section[]>;
}

export type BuildOptions = TrainOptions & Pick<ExploreOptions, 'ignore' | 'clusters'>;

/** The parts of a model's configuration that are learnt before its weights are. */
export interface Prepared {
  readonly templates?: Templates | null;
  readonly embedding?: Embedding;
  readonly linear?: Packed;
  readonly gain?: number;
}

export interface Kind {
  prepare?(set: AnySet, options: BuildOptions, outputs: number): Promise<Prepared>;
  /** `outputs` is the number of classes or segments, for a model that learns them. */
  build(options: BuildOptions, shape: Shape, outputs: number, prepared: Prepared): Network;
  restore(saved: SavedModel): Network;
}

export type JobName =
  | 'encode'
  | 'neighbours'
  | 'duplicates'
  | 'reconstruct'
  | 'align'
  | 'segment'
  | 'predict'
  | 'maps'
  | 'evaluate'
  | 'check'
  | 'report';

/** The output that each job needs. */
const NEEDS: Record<JobName, keyof Network> = {
  encode: 'encode',
  neighbours: 'encode',
  duplicates: 'encode',
  reconstruct: 'reconstruct',
  align: 'align',
  segment: 'segment',
  predict: 'predict',
  maps: 'maps',
  evaluate: 'model',
  check: 'model',
  report: 'model',
};

export const jobsOf = (network: Network): JobName[] =>
  (Object.keys(NEEDS) as JobName[]).filter((job) => network[NEEDS[job]]);

/** A network that is known to have some outputs. */
export type With<Name extends keyof Network> = Network & Required<Pick<Network, Name>>;

export function assertJob(job: JobName, network: Network): void {
  if (network[NEEDS[job]]) return;
  const others = (['encode', 'reconstruct', 'align', 'segment', 'predict', 'maps'] as const).filter(
    (name) => network[name],
  );
  throw new Error(
    `${job} does not apply to this run, which is a ${network.title}. It has ${others.join(', ')}.`,
  );
}
