import { GroupConvolution, type ImageShape, Normalisation } from '@gsub/gconv';
import { TrunkGrid } from '@gsub/gconv/internal';
import { Chain, type Group, p1 } from '@gsub/groups';
import { fromTable, mapRows, mapShape, type RowMap } from '@gsub/subsampling/internal';
import { boxPoints } from '@gsub/support/internal';
import { Dense, type Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { POINTER_CHANNELS, pointer } from './pointer.js';

const HIDDEN = 128;
/** With hints, what an object's logit starts at on the patch that is pointed to, above the rest. */
const TRUST = 6;

/** Nearest-neighbour resizing between two grids. */
function nearest(from: Group, to: Group): RowMap {
  const source = (point: number[], axis: number): number =>
    Math.floor((point[axis] * from.shape[axis]) / to.shape[axis]);
  return fromTable(
    Int32Array.from(boxPoints(to.shape), (point) => source(point, 0) * from.shape[1] + source(point, 1)),
    from.order,
  );
}

/** All tensors here are [batch, height, width, 1, channels], as p1's feature maps are. */
type Layer = (x: tf.Tensor) => tf.Tensor;

/** MONet's U-Net: blocks of convolution, instance norm and ReLU down to about 4×4, an MLP there, and back up with skips. */
function buildUNet(parameters: Parameters, groups: readonly Group[], inputs: number, width: number): Layer {
  const convolution = (
    name: string,
    group: Group,
    from: number,
    to: number,
    kernel: number,
    initialScale = 1,
  ): Layer => {
    const layer = new GroupConvolution(parameters, name, {
      group,
      inputs: from,
      outputs: to,
      kernel,
      initialScale,
      border: 'zero',
      exact: false,
    });
    return (values) => layer.apply({ group, values }).values;
  };
  const block = (name: string, group: Group, from: number, to: number): Layer => {
    const convolve = convolution(name, group, from, to, 3);
    const norm = new Normalisation(parameters, `${name}.norm`, { channels: to, relu: true, exact: false });
    return (x) => norm.apply(convolve(x));
  };
  const resize = (from: Group, to: Group): Layer => {
    const rows = nearest(from, to);
    return (x) => mapRows(x, rows, mapShape(to, x.shape[0], -1));
  };
  const widthAt = (level: number): number => (level < 2 ? width : 2 * width);
  const bottom = (size: number): Layer => {
    const sizes = [size, HIDDEN, HIDDEN, size];
    const layers = [0, 1, 2].map(
      (i) =>
        new Dense(parameters, `attention.mlp.${i}`, { inputs: sizes[i], outputs: sizes[i + 1], relu: true }),
    );
    return (x) =>
      tf.reshape(
        layers.reduce((flat, layer) => layer.apply(flat), tf.reshape(x, [-1, size])),
        x.shape,
      );
  };
  const level = (depth: number, from: number): Layer => {
    const [group, next, here] = [groups[depth], groups[depth + 1], widthAt(depth)];
    const down = block(`attention.down.${depth}`, group, from, here);
    const inner = next
      ? [resize(group, next), level(depth + 1, here), resize(next, group)]
      : [bottom(group.order * here)];
    const up = block(`attention.up.${depth}`, group, 2 * here, widthAt(depth - 1));
    return (x) => {
      const skip = down(x);
      return up(tf.concat([inner.reduce((y, layer) => layer(y), skip), skip], -1));
    };
  };
  const [body, head] = [level(0, inputs), convolution('attention.logit', groups[0], width, 1, 1, 0.1)];
  return (x) => head(body(x));
}

/** Splits each pixel among the slots by stick breaking: each slot takes a share of what is left, and the last takes the rest. */
export class Attention {
  private readonly grid: TrunkGrid;
  private readonly unet: Layer;
  private readonly pointing?: {
    hints: ReturnType<typeof pointer>;
    biases: tf.Variable[];
    trust: tf.Variable;
  };

  constructor(
    parameters: Parameters,
    [height, width, channels]: ImageShape,
    private readonly slots: number,
    baseWidth: number,
    isPointed: boolean,
  ) {
    const halvings = Math.max(1, Math.round(Math.log2(Math.max(height, width) / 4)));
    this.grid = new TrunkGrid([height, width], [2 ** halvings, 2 ** halvings], 'end');
    const { groups } = new Chain(p1(this.grid.shape), new Array(halvings).fill({ stride: 2 }));
    this.unet = buildUNet(parameters, groups, channels + 1 + (isPointed ? POINTER_CHANNELS : 0), baseWidth);
    if (!isPointed) return;
    // Instance norm hides a uniform scope, so the U-Net cannot tell the steps apart. With a bias for each, the first
    // starts with most of the image, and the others with equal shares of the rest.
    const biases = Array.from({ length: slots - 1 }, (_, slot) =>
      parameters.create(`attention.bias.${slot}`, [1], {
        mean: slot === 0 ? 2 : -Math.log(slots - 1 - slot),
      }),
    );
    const trust = parameters.create('attention.trust', [1], { mean: TRUST });
    this.pointing = { hints: pointer(this.grid.shape), biases, trust };
  }

  /** [batch, slots, pixels], whose exponentials add to 1 over the slots. */
  logMasks(images: tf.Tensor): tf.Tensor {
    const [batch] = images.shape;
    const pixels = tf.reshape(this.grid.enter(images), [batch, ...this.grid.shape, 1, -1]);
    let logScope = tf.zeros([batch, ...this.grid.shape, 1, 1]);
    const masks: tf.Tensor[] = [];
    for (let slot = 1; slot < this.slots; slot++) {
      const logit = this.logitFor(slot, pixels, logScope);
      // log σ(a) = a − softplus(a), and log(1 − σ(a)) = −softplus(a).
      logScope = tf.sub(logScope, tf.softplus(logit));
      masks.push(tf.add(logScope, logit));
    }
    const stacked = tf.reshape(tf.concat([...masks, logScope], 1), [
      batch * this.slots,
      ...this.grid.shape,
      1,
    ]);
    return tf.reshape(this.grid.leave(stacked), [batch, this.slots, -1]);
  }

  private logitFor(slot: number, pixels: tf.Tensor, logScope: tf.Tensor): tf.Tensor {
    if (!this.pointing) return this.unet(tf.concat([pixels, logScope], -1));
    const { hints, biases, trust } = this.pointing;
    const shown = hints(pixels, logScope);
    const logit = tf.add(this.unet(tf.concat([pixels, logScope, shown], -1)), biases[slot - 1]);
    // The first slot takes the ground. For the others, one patch at a time is a better start than all of one colour.
    if (slot === 1) return logit;
    const joined = tf.split(shown, POINTER_CHANNELS, 4)[2];
    return tf.add(logit, tf.mul(tf.sub(joined, 0.5), trust));
  }
}
