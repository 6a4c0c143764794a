import type { CountEstimate } from '@gsub/analysis/internal';
import type { AnySet } from '@gsub/datasets/internal';
import type { Embedding } from '@gsub/embedding';
import type { Labels } from '@gsub/fields/internal';
import type { Element, Group, Motion } from '@gsub/groups';
import type { Templates } from '@gsub/poses';
import type { Section } from '@gsub/report';
import type { Field, SegmentOptions } from '@gsub/segmenter/internal';
import type { Packed, Shape } from '@gsub/support/internal';
import type { FitOptions, SavedModel, Trainable } from '@gsub/train';
import type * as tf from '@tensorflow/tfjs-core';
import type { EmbeddingModel } from '../features/model.js';
import type { Sharing } from '../options/common.js';
import type { ExploreFlags } from '../options/exploring.js';
import type { TrainSettings } from '../options/training.js';
import type { Table } from '../table/table.js';

/** From a batch of images to a tensor, which the caller disposes of. `scales` has each file's pixels to one of its image's. */
export type Output = (images: tf.Tensor, scales?: readonly number[]) => Promise<tf.Tensor>;

/** How many objects of one class there are. */
export interface ClassCount extends CountEstimate {
  readonly label: string;
}

export interface Classified {
  readonly classes: readonly string[];
  /** Each image's probability of each class. */
  readonly rows: readonly Float32Array[];
  readonly counts?: readonly ClassCount[];
}

/** An explored run's stages, as the jobs see them. */
export interface Explored extends EmbeddingModel {
  encode(set: AnySet, sharing: Sharing, note: (text: string) => void): Promise<Table>;
  /** Where the run had labels. */
  readonly classify?: (set: AnySet, sharing: Sharing, note: (text: string) => void) => Promise<Classified>;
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
  encode?(images: tf.Tensor): Promise<{
    codes: tf.Tensor;
    poses?: number[][];
    confidence?: readonly number[];
    zooms?: readonly number[];
  }>;
  /** How close the codes of moved copies are, over the typical distance between codes. Undefined where they are not close. */
  readonly copiesWithin?: number;
  readonly reconstruct?: Output;
  /** The reconstruction with its pose moved. */
  reconstructAt?(motion: Motion): Output;
  readonly align?: Output;
  /** The codes of images whose poses are known. */
  codesAt?(images: tf.Tensor, poses: readonly Element[]): tf.Tensor;
  /** The aligned reconstruction of codes. */
  drawAligned?(codes: readonly ArrayLike<number>[]): tf.Tensor;
  /** [batch, height, width] */
  readonly segment?: Output;
  /** The objects of a whole field, of any size. */
  segmentField?(
    field: Field,
    options?: SegmentOptions & { onDoubt?: (text: string) => void },
  ): Promise<Labels>;
  fieldOutputs?(field: Field, options?: SegmentOptions): Promise<Float32Array>;
  /** Each class's probability. */
  readonly predict?: Output;
  /** [batch, height, width, any] */
  readonly maps?: Output;
  /** The length of the last axis of `predict` or `maps`. */
  readonly outputs?: number;

  /** Parts of the report that only this kind has. */
  sections?(set: AnySet, alpha: boolean): Promise<Section[]>;
}

export type BuildOptions = TrainSettings & Pick<ExploreFlags, 'ignore'>;

/** The parts of a model's configuration that are learnt before its weights are. */
export interface Prepared {
  readonly templates?: Templates | null;
  readonly embedding?: Embedding;
  readonly linear?: Packed;
  readonly gain?: number;
  readonly diameter?: number;
  readonly cover?: number;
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

const canEncode = ({ encode, explored }: Network): unknown => encode ?? explored;
/** A run that was explored with no autoencoder has no network to score. */
const hasWeights = ({ model }: Network): unknown => model.parameters.size > 0;

/** Whether a run has each job. */
const HAS: Record<JobName, (network: Network) => unknown> = {
  encode: canEncode,
  neighbours: canEncode,
  duplicates: canEncode,
  reconstruct: ({ reconstruct }) => reconstruct,
  align: ({ align }) => align,
  segment: ({ segment, segmentField }) => segment ?? segmentField,
  predict: ({ predict, explored }) => predict ?? explored?.classify,
  maps: ({ maps, fieldOutputs }) => maps ?? fieldOutputs,
  evaluate: hasWeights,
  check: () => true,
  report: hasWeights,
};

export const jobsOf = (network: Network): JobName[] =>
  (Object.keys(HAS) as JobName[]).filter((job) => HAS[job](network));

/** A network that is known to have some outputs. */
export type With<Name extends keyof Network> = Network & Required<Pick<Network, Name>>;

export function assertJob(job: JobName, network: Network): void {
  if (HAS[job](network)) return;
  if (network.explored && job === 'predict')
    throw new Error(
      'predict needs a run with two or more different labels. Explore it again with `update` and `labels`.',
    );
  if (network.explored && ['reconstruct', 'evaluate', 'report'].includes(job))
    throw new Error(
      `${job} needs an autoencoder, and this run has none. Explore it again with \`update\` and \`steps: 2000\`.`,
    );
  const others = (['encode', 'reconstruct', 'align', 'segment', 'predict', 'maps'] as const).filter((name) =>
    HAS[name](network),
  );
  throw new Error(
    `${job} does not apply to this run, which is a ${network.title}. It has ${others.join(', ')}.`,
  );
}
