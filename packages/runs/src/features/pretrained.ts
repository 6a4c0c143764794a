// DINOv2's features of a scene: its class token and its patches' mean, from several layers.
import { groundOf } from '@gsub/datasets/internal';
import { quantile, range } from '@gsub/support/internal';
import { Encoder, type Precision, readWeights } from '@gsub/transformer/internal';
import { type Scene, windowOf } from './window.js';

export interface Pretrained {
  readonly model: 'dinov2';
  /** Of its file. */
  readonly sha256: string;
  /** A view's side in pixels. */
  readonly side: number;
  readonly precision: Precision;
  /** The second view is the first after a quarter turn, and their features are averaged. */
  readonly views: 1 | 2;
  /** The channels that are shown together: red, green and blue, or one stain as grey. */
  readonly passes: readonly (readonly number[])[];
}

/** A pass gives the class token and the mean patch, after each quarter of the layers. */
const QUARTERS = 4;
export const TOKENS_OF_PASS: number = 2 * QUARTERS;
/** Among neighbours, patches count by a Gaussian about the middle with this deviation, over the side. */
const FOCUS = 0.25;

/** Some channels of [side, side, any] as red, green and blue, after `turns` quarter turns. */
function viewOf(
  window: Float32Array,
  side: number,
  channels: readonly number[],
  turns: number,
): Float32Array {
  const count = window.length / side ** 2;
  const [red, green = red, blue = red] = channels;
  const view = new Float32Array(3 * side ** 2);
  for (let row = 0, to = 0; row < side; row++)
    for (let column = 0; column < side; column++) {
      const from = count * (turns ? (side - 1 - column) * side + row : row * side + column);
      view[to++] = window[from + red];
      view[to++] = window[from + green];
      view[to++] = window[from + blue];
    }
  return view;
}

export class PretrainedFeatures {
  private readonly encoder: Encoder;
  private readonly patch: number;
  /** The layers that are read, counted from 1. */
  private readonly layers: readonly number[];

  constructor(
    private readonly settings: Pretrained,
    bytes: Uint8Array,
    private readonly how: { readonly centred: boolean; readonly ignoresBrightness: boolean },
  ) {
    const weights = readWeights(bytes, 'The file of weights');
    const { side, precision } = settings;
    if (side % weights.patch !== 0)
      throw new Error(`The weights are for patches of ${weights.patch} pixels, which do not divide ${side}.`);
    this.encoder = new Encoder(weights, [side, side], precision);
    this.patch = weights.patch;
    this.layers = range(QUARTERS - 1, 1).map((quarter) =>
      Math.ceil((quarter * weights.layers.length) / QUARTERS),
    );
  }

  /** For each pass, `TOKENS_OF_PASS` tokens, with the last layer's at the end. */
  of(scene: Scene): Float32Array {
    const { encoder, layers } = this;
    const { side, views, passes } = this.settings;
    const window = windowOf(scene, side);
    const gain = this.how.ignoresBrightness ? 1 / Math.max(1e-3, quantile(window, 0.995)) : 1;
    if (gain !== 1) for (let i = 0; i < window.length; i++) window[i] *= gain;
    const ground = groundOf(scene).map((level) => gain * level);
    const features = new Float32Array(passes.length * TOKENS_OF_PASS * encoder.width);
    for (const [pass, channels] of passes.entries())
      for (const turns of range(views)) {
        const view = viewOf(window, side, channels, turns);
        const shares = this.sharesOf(
          view,
          range(3).map((k) => ground[channels[k % channels.length]]),
        );
        const add = (quarter: number, tokens: Float32Array): void =>
          this.pool(features.subarray((pass * TOKENS_OF_PASS + 2 * quarter) * encoder.width), tokens, shares);
        const last = encoder.encode(view, (layer, tokens) => {
          for (const [quarter, wanted] of layers.entries()) if (wanted === layer) add(quarter, tokens);
        });
        add(QUARTERS - 1, last);
      }
    return features;
  }

  /** What each patch counts for: the more it differs from the background, the more. They sum to 1. */
  private sharesOf(view: Float32Array, ground: readonly number[]): Float32Array {
    const {
      patch,
      settings: { side },
    } = this;
    const across = side / patch;
    const sums = new Float32Array(across ** 2);
    for (let row = 0, at = 0; row < side; row++)
      for (let column = 0, first = Math.floor(row / patch) * across; column < side; column++, at += 3)
        sums[first + Math.floor(column / patch)] +=
          Math.abs(view[at] - ground[0]) +
          Math.abs(view[at + 1] - ground[1]) +
          Math.abs(view[at + 2] - ground[2]);
    const focusOf = (place: number): number => Math.exp(-0.5 * (((place + 0.5) / across - 0.5) / FOCUS) ** 2);
    const weights = sums.map(
      (sum, i) =>
        Math.sqrt(sum + 1e-3) *
        (this.how.centred ? focusOf(Math.floor(i / across)) * focusOf(i % across) : 1),
    );
    const total = weights.reduce((a, b) => a + b);
    return weights.map((weight) => weight / total);
  }

  /** Adds the class token to `into`, and after that the patches' mean. */
  private pool(into: Float32Array, tokens: Float32Array, shares: Float32Array): void {
    const { width } = this.encoder;
    for (let i = 0; i < width; i++) into[i] += tokens[i];
    for (let patch = 0; patch < shares.length; patch++) {
      const share = shares[patch];
      const first = (patch + 1) * width;
      for (let i = 0; i < width; i++) into[width + i] += share * tokens[first + i];
    }
  }
}
