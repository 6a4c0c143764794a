import { GroupConvolution, type LayerOptions, Lifting, Projection } from '@gsub/gconv';
import { TrunkGrid } from '@gsub/gconv/internal';
import type { FibreChoice, Group } from '@gsub/groups';
import type { Border, FeatureMap } from '@gsub/subsampling';
import { averageWindow, isFeatureMap, mapShape } from '@gsub/subsampling/internal';
import { channelsOf, gridOf, isVolume, type Shape } from '@gsub/support/internal';
import { Dense, type Parameters } from '@gsub/train';
import { saturate } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { groupsOf, kernelOf, multiplesOf, type Stage } from './architecture.js';
import { Paint } from './paint.js';

export interface TrunkOptions {
  shape: Shape;
  /** The group that the filters are shared over. */
  group: FibreChoice;
  encoder: readonly Stage[];
  decoder: readonly Stage[];
  channels: number;
  latents: number;
  border: Border;
  /** The decoder's last layer: a projection of full-size features, or one transposed convolution straight to the image. */
  last: 'projection' | 'direct';
  /** Whether that layer draws the image itself, or shapes that the code then paints. `'sharp'` saturates those first. */
  head: 'plain' | 'colour' | 'sharp';
  /** Whether it runs in a canonical frame. */
  framed: boolean;
  /** Whether E gives a mean and a log variance for each latent. In a frame, D then averages over 3×3 after each convolution. */
  variational: boolean;
  /** Whether gradients pass to the input. Default `false`. */
  inputGradient?: boolean;
}

const DIRECT_KERNEL = 5;
/** It covers every voxel eight times at a stride of 2, for half the taps of 5. */
const VOLUME_KERNEL = 4;

/** The first outputs are close to zero, so that training does not start by silencing units to cancel noise. */
const LAST_LAYER = { relu: false, initialScale: 0.14 };

/** E and D: ordinary strided networks with all offsets zero. They take and return tensors that the caller tidies. */
export class Trunk {
  readonly first: Lifting;
  private readonly grid: TrunkGrid;
  private readonly down: GroupConvolution[];
  private readonly toCode: Dense;
  private readonly fromCode: Dense;
  private readonly start: Group;
  private readonly smoothing: number;
  private readonly up: GroupConvolution[];
  private readonly last: Projection | GroupConvolution;
  private readonly paint?: Paint;
  private readonly isSharp: boolean;

  constructor(
    parameters: Parameters,
    {
      shape,
      group,
      encoder,
      decoder,
      channels,
      latents,
      border,
      last: ending,
      head,
      framed,
      variational,
      inputGradient = false,
    }: TrunkOptions,
  ) {
    this.grid = new TrunkGrid(
      gridOf(shape),
      multiplesOf(shape.length - 1, encoder, decoder),
      framed ? 'opposite' : 'end',
    );
    const [encoderGroups, decoderGroups] = [encoder, decoder].map((stages) =>
      groupsOf(group, this.grid.shape, stages),
    );
    const common = { border, relu: true, exact: false };
    const [encoderWidths, decoderWidths] = [encoder, decoder].map((stages) =>
      [1, ...stages.map(({ width }, i) => width ?? (i < 2 ? 1 : 2))].map((width) =>
        Math.ceil(width * channels),
      ),
    );

    const [first, ...others] = encoder.map((stage, i) => ({
      ...common,
      group: encoderGroups[i],
      to: encoderGroups[i + 1],
      kernel: kernelOf(stage),
      inputs: i === 0 ? channelsOf(shape) : encoderWidths[i],
      outputs: encoderWidths[i + 1],
    }));
    this.first = new Lifting(parameters, 'encoder.0', { ...first, inputGradient });
    this.down = others.map((options, i) => new GroupConvolution(parameters, `encoder.${i + 1}`, options));
    this.toCode = new Dense(parameters, 'encoder.dense', {
      inputs: encoderGroups[encoder.length].order * encoderWidths[encoder.length],
      outputs: variational ? 2 * latents : latents,
    });

    this.smoothing = variational && framed ? 3 : 1;
    this.start = decoderGroups[decoder.length];
    this.fromCode = new Dense(parameters, 'decoder.dense', {
      inputs: latents,
      outputs: this.start.order * decoderWidths[decoder.length],
      relu: true,
    });
    const rise = (level: number): LayerOptions => ({
      ...common,
      group: decoderGroups[level],
      to: decoderGroups[level - 1],
      kernel: kernelOf(decoder[level - 1]),
      inputs: decoderWidths[level],
      outputs: decoderWidths[level - 1],
    });
    const depth = decoder.length - Number(ending === 'direct');
    this.up = Array.from(
      { length: depth },
      (_, i) => new GroupConvolution(parameters, `decoder.${i}`, rise(decoder.length - i)),
    );
    const last = { ...LAST_LAYER, outputs: channelsOf(shape) };
    this.last =
      ending === 'direct'
        ? new GroupConvolution(parameters, `decoder.${depth}`, {
            ...rise(1),
            ...last,
            kernel: Math.max(isVolume(shape) ? VOLUME_KERNEL : DIRECT_KERNEL, kernelOf(decoder[0])),
          })
        : new Projection(parameters, `decoder.${depth}`, {
            ...common,
            ...last,
            group: decoderGroups[0],
            inputs: channels,
          });
    if (head !== 'plain') this.paint = new Paint(parameters, latents, channelsOf(shape));
    this.isSharp = head === 'sharp';
  }

  encode(images: tf.Tensor): tf.Tensor2D {
    const { values } = this.down.reduce(
      (map, layer) => layer.apply(map),
      this.first.apply(this.grid.enter(images)),
    );
    return this.toCode.apply(tf.reshape(values, [images.shape[0], -1])) as tf.Tensor2D;
  }

  /** `resample` runs before the edges are sharpened, so that it does not blur them. */
  decode(code: tf.Tensor, resample = (images: tf.Tensor): tf.Tensor => images): tf.Tensor {
    const start: FeatureMap = {
      group: this.start,
      values: tf.reshape(this.fromCode.apply(code), mapShape(this.start, code.shape[0], -1)),
    };
    const drawn = this.last.apply(
      this.up.reduce((map, layer) => averageWindow(layer.apply(map), this.smoothing), start),
    );
    const images = isFeatureMap(drawn)
      ? tf.reshape(drawn.values, [code.shape[0], ...this.grid.shape, -1])
      : drawn;
    const shapes = resample(this.grid.leave(images));
    return this.paint?.apply(code, this.isSharp ? saturate(shapes) : shapes) ?? shapes;
  }
}

export function checkCode(call: string, code: tf.Tensor, latents: number): void {
  if (code instanceof tf.Tensor && code.rank === 2 && code.shape[1] === latents) return;
  throw new RangeError(
    `${call}: the code must be a tensor [batch, ${latents}], but has the shape [${code?.shape?.join(', ')}].`,
  );
}
