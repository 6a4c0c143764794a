import { GroupConvolution, type ImageShape, Lifting, Projection } from '@gsub/gconv';
import { TrunkGrid } from '@gsub/gconv/internal';
import type { Group, WallpaperName } from '@gsub/groups';
import type { Border, FeatureMap } from '@gsub/subsampling';
import { mapShape } from '@gsub/subsampling/internal';
import { Dense, type Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { groupsOf, kernelOf, multiplesOf, type Stage } from './architecture.js';

export interface TrunkOptions {
  shape: ImageShape;
  /** The group that the filters are shared over. */
  group: WallpaperName;
  encoder: readonly Stage[];
  decoder: readonly Stage[];
  channels: number;
  latents: number;
  border: Border;
  /** Whether it runs in a canonical frame. */
  framed: boolean;
}

/** E and D: ordinary strided networks with all offsets zero. They take and return tensors that the caller tidies. */
export class Trunk {
  readonly first: Lifting;
  private readonly grid: TrunkGrid;
  private readonly down: GroupConvolution[];
  private readonly toCode: Dense;
  private readonly fromCode: Dense;
  private readonly start: Group;
  private readonly up: GroupConvolution[];
  private readonly last: Projection;

  constructor(
    parameters: Parameters,
    { shape, group, encoder, decoder, channels, latents, border, framed }: TrunkOptions,
  ) {
    this.grid = new TrunkGrid(shape.slice(0, 2), multiplesOf(encoder, decoder), framed ? 'opposite' : 'end');
    const [falling, rising] = [encoder, decoder].map((stages) => groupsOf(group, this.grid.shape, stages));
    const common = { border, relu: true, exact: false };
    /** The width of the maps on the chain's group at `level`. */
    const width = (level: number): number => (level < 3 ? channels : 2 * channels);

    const [first, ...others] = encoder.map((stage, i) => ({
      ...common,
      group: falling[i],
      to: falling[i + 1],
      kernel: kernelOf(stage),
      inputs: i === 0 ? shape[2] : width(i),
      outputs: width(i + 1),
    }));
    this.first = new Lifting(parameters, 'encoder.0', first);
    this.down = others.map((options, i) => new GroupConvolution(parameters, `encoder.${i + 1}`, options));
    this.toCode = new Dense(parameters, 'encoder.dense', {
      inputs: falling[encoder.length].order * width(encoder.length),
      outputs: latents,
    });

    this.start = rising[decoder.length];
    this.fromCode = new Dense(parameters, 'decoder.dense', {
      inputs: latents,
      outputs: this.start.order * width(decoder.length),
      relu: true,
    });
    this.up = decoder.toReversed().map((stage, i) => {
      const level = decoder.length - i;
      const sides = {
        group: rising[level],
        to: rising[level - 1],
        inputs: width(level),
        outputs: width(level - 1),
      };
      return new GroupConvolution(parameters, `decoder.${i}`, {
        ...common,
        ...sides,
        kernel: kernelOf(stage),
      });
    });
    this.last = new Projection(parameters, `decoder.${decoder.length}`, {
      ...common,
      relu: false,
      group: rising[0],
      inputs: channels,
      outputs: shape[2],
    });
  }

  encode(images: tf.Tensor): tf.Tensor2D {
    const { values } = this.down.reduce(
      (map, layer) => layer.apply(map),
      this.first.apply(this.grid.enter(images)),
    );
    return this.toCode.apply(tf.reshape(values, [images.shape[0], -1])) as tf.Tensor2D;
  }

  decode(code: tf.Tensor): tf.Tensor4D {
    const start: FeatureMap = {
      group: this.start,
      values: tf.reshape(this.fromCode.apply(code), mapShape(this.start, code.shape[0], -1)),
    };
    return this.grid.leave(
      this.last.apply(this.up.reduce((map, layer) => layer.apply(map), start)),
    ) as tf.Tensor4D;
  }
}

export function checkCode(call: string, code: tf.Tensor, latents: number): void {
  if (code instanceof tf.Tensor && code.rank === 2 && code.shape[1] === latents) return;
  throw new RangeError(
    `${call}: the code must be a tensor [batch, ${latents}], but has the shape [${code?.shape?.join(', ')}].`,
  );
}
