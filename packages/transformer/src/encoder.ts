// The transformer for one image at a time, in a workspace of its own. Nothing depends on any other image.
import { roundUp, Workspace } from '@gsub/arrays/internal';
import { startingTokens } from './positions.js';
import { byteProduct, floatProduct, type Product } from './products.js';
import {
  CHANNEL_DEVIATIONS,
  CHANNEL_MEANS,
  EPSILON,
  HEAD_WIDTH,
  type Linear,
  type Weights,
} from './weights.js';

export type Precision = 'float32' | 'int8';

type Buffers = Record<
  'tokens' | 'normed' | 'wide' | 'keys' | 'scores' | 'patches' | 'spare' | 'ranges',
  number
>;

interface ReadyLayer extends Record<'attention' | 'projection' | 'expansion' | 'contraction', Product> {
  readonly attentionNorm: number;
  readonly feedNorm: number;
  readonly hidden: number;
}

export class Encoder {
  /** The class token, and one for each patch. */
  readonly count: number;
  readonly width: number;
  private readonly space = new Workspace();
  /** Addresses, in bytes. */
  private readonly at: Buffers;
  private readonly patch: number;
  private readonly start: Float32Array;
  private readonly embed: Product;
  private readonly layers: readonly ReadyLayer[];
  private readonly norm: number;

  /** It takes images of `size`, whose height and width are multiples of the patch's side. */
  constructor(
    weights: Weights,
    readonly size: readonly [number, number],
    precision: Precision,
  ) {
    const { space } = this;
    const { width, patch, patches, layers } = weights;
    this.start = startingTokens(weights, size[0] / patch, size[1] / patch);
    [this.width, this.patch, this.count] = [width, patch, this.start.length / width];
    const widest = Math.max(
      3 * width,
      3 * patch * patch,
      ...layers.map(({ expansion }) => expansion.bias.length),
    );
    const room = (columns: number, rows = this.count): number => 4 * space.matrix(rows, columns).at;
    const at = {
      tokens: room(width),
      normed: room(width),
      wide: room(widest),
      keys: room(this.count, HEAD_WIDTH),
      scores: room(roundUp(this.count, 16)),
      patches: room(3 * patch * patch),
      spare: room(widest, Math.max(width, this.count)),
      ranges: room(2),
    };
    const ready = (linear: Linear): Product =>
      precision === 'int8'
        ? byteProduct(space, linear, at.spare, at.ranges)
        : floatProduct(space, linear, at.spare);
    this.at = at;
    // Its bias is among the starting tokens.
    this.embed = floatProduct(space, { ...patches, bias: new Float32Array(width) }, at.spare);
    this.layers = layers.map((layer) => ({
      attentionNorm: space.table(layer.attentionNorm),
      attention: ready(layer.attention),
      projection: ready(layer.projection),
      feedNorm: space.table(layer.feedNorm),
      expansion: ready(layer.expansion),
      contraction: ready(layer.contraction),
      hidden: layer.expansion.bias.length,
    }));
    this.norm = space.table(weights.norm);
  }

  /**
   * @param image Red, green and blue from 0 to 1.
   * @param onLayer Is shown the tokens after each layer, counted from 1, before the last normalisation.
   * @returns The last tokens. Like those, they last only until the next step.
   */
  encode(image: Float32Array, onLayer?: (layer: number, tokens: Float32Array) => void): Float32Array {
    const { space, at, count, width } = this;
    const { kernels } = space;
    const view = (address: number): Float32Array =>
      space.floats.subarray(address / 4, address / 4 + count * width);
    this.cutPatches(image);
    view(at.tokens).set(this.start);
    this.embed(at.tokens + 4 * width, at.patches, count - 1, true);
    for (const [index, layer] of this.layers.entries()) {
      kernels.normaliseRows(at.normed, at.tokens, count, width, layer.attentionNorm, EPSILON);
      layer.attention(at.wide, at.normed, count, false);
      this.attend();
      layer.projection(at.tokens, at.normed, count, true);
      kernels.normaliseRows(at.normed, at.tokens, count, width, layer.feedNorm, EPSILON);
      layer.expansion(at.wide, at.normed, count, false);
      kernels.gelu(at.wide, count * layer.hidden);
      layer.contraction(at.tokens, at.wide, count, true);
      onLayer?.(index + 1, view(at.tokens));
    }
    kernels.normaliseRows(at.normed, at.tokens, count, width, this.norm, EPSILON);
    return view(at.normed);
  }

  private cutPatches(image: Float32Array): void {
    const {
      patch,
      size: [height, width],
    } = this;
    const { floats } = this.space;
    const run = 3 * patch;
    for (let channel = 0; channel < 3; channel++) {
      const [mean, deviation] = [CHANNEL_MEANS[channel], CHANNEL_DEVIATIONS[channel]];
      for (let row = 0, from = channel; row < height; row++) {
        let to = this.at.patches / 4 + Math.floor(row / patch) * width * run + (row % patch) * run + channel;
        for (let column = 0; column < width; column += patch, from += run, to += patch * run)
          for (let i = 0; i < run; i += 3) floats[to + i] = (image[from + i] - mean) / deviation;
      }
    }
  }

  /** From the queries, keys and values in `wide`, to `normed`. */
  private attend(): void {
    const {
      space: { kernels },
      at,
      count,
      width,
    } = this;
    const [row, padded] = [4 * 3 * width, roundUp(count, 16)];
    for (let head = 0; head < 4 * width; head += 4 * HEAD_WIDTH) {
      const [queries, keys, values] = [0, 1, 2].map((part) => at.wide + 4 * part * width + head);
      kernels.pack(keys, 4, row, HEAD_WIDTH, count, at.keys);
      kernels.gemm(queries, row, 4, at.keys, 0, at.scores, 4 * padded, count, count, HEAD_WIDTH, false);
      kernels.softmaxRows(at.scores, count, padded, count);
      kernels.gemm(
        at.scores,
        4 * padded,
        4,
        values,
        row,
        at.normed + head,
        4 * width,
        count,
        HEAD_WIDTH,
        count,
        false,
      );
    }
  }
}
