import { Workspace } from '@gsub/arrays/internal';
import { derivedFromTensor, tensorFrom } from '@gsub/replay/internal';
import { checkSettings, rowsOf } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { Encoder } from './encoder.js';
import { tokensByOps } from './ops.js';
import { readWeights, type Weights } from './weights.js';

export interface TransformerOptions {
  /** `'int8'` is quicker and less exact. It needs the wasm backend with `useWasm`. Default `'float32'`. */
  precision?: 'float32' | 'int8';
}

const MOST_PATCHES = 64 * 64;

/**
 * DINOv2, frozen. It runs on any backend, and after `useWasm` on kernels by which an image's tokens never depend on its batch.
 * @example
 * const model = new VisionTransformer(new Uint8Array(await (await fetch('model.safetensors')).arrayBuffer()));
 * const features = model.classTokens(tf.zeros([1, 224, 224, 3]));
 */
export class VisionTransformer {
  /** The length of a token, and the side of a patch in pixels. */
  readonly width: number;
  readonly patch: number;
  private readonly weights: Weights;
  private readonly precision: Required<TransformerOptions>['precision'];
  private readonly constants = new Map<Float32Array, tf.Tensor1D>();
  /** For the last size of image, and the kernels of that time. */
  private last?: { readonly key: string; readonly encoder: Encoder };

  /** @param bytes The `model.safetensors` of `facebook/dinov2-small`, or of another size. */
  constructor(bytes: Uint8Array, options: TransformerOptions = {}) {
    checkSettings('VisionTransformer', options, { precision: ['float32', 'int8'] });
    if (!(bytes instanceof Uint8Array))
      throw new TypeError('VisionTransformer: expected the bytes of a safetensors file, as a Uint8Array.');
    this.weights = readWeights(bytes, 'The file');
    ({ width: this.width, patch: this.patch } = this.weights);
    this.precision = options.precision ?? 'float32';
  }

  /**
   * @param images [batch, height, width, 3], from 0 to 1. Their sides are multiples of `patch`.
   * @returns [batch, tokens, width], with the class token and then each patch's, row by row. There is no gradient.
   */
  tokens(images: tf.Tensor): tf.Tensor3D {
    const [batch, height = 0, width = 0, channels] = images?.shape ?? [];
    const [rows, columns] = [height / this.patch, width / this.patch];
    if (
      images?.rank !== 4 ||
      channels !== 3 ||
      ![batch, rows, columns].every((count) => Number.isInteger(count) && count > 0)
    )
      throw new RangeError(
        `VisionTransformer: expected [batch, height, width, 3] with sides that ${this.patch} divides, but got [${images?.shape}]. Resize or pad them.`,
      );
    if (rows * columns > MOST_PATCHES)
      throw new RangeError(
        `VisionTransformer: ${height}×${width} is past the limit of ${MOST_PATCHES} patches.`,
      );
    if (tf.getBackend() !== 'wasm' || !Workspace.kernelsName) {
      if (this.precision === 'int8')
        throw new Error("VisionTransformer: 'int8' needs the wasm backend. Call useWasm() first.");
      return tokensByOps(images as tf.Tensor4D, this.weights, (values) => this.constant(values));
    }
    const key = `${height} ${width} ${Workspace.version}`;
    if (this.last?.key !== key)
      this.last = { key, encoder: new Encoder(this.weights, [height, width], this.precision) };
    const { encoder } = this.last;
    // The encoder is a fixed program over memory of its own, so a replay takes it as one step.
    const pixels = derivedFromTensor(images, (given) => rowsOf(Float32Array.from(given), batch));
    return tensorFrom(pixels, [batch, encoder.count, this.width], (all) => {
      const values = new Float32Array(batch * encoder.count * this.width);
      for (const [i, image] of all.entries()) values.set(encoder.encode(image), (i * values.length) / batch);
      return values;
    }) as tf.Tensor3D;
  }

  /** The usual features of each image, as [batch, width]. */
  classTokens(images: tf.Tensor): tf.Tensor2D {
    return tf.tidy(() =>
      tf.reshape<tf.Rank.R2>(tf.slice(this.tokens(images), 0, [-1, 1, -1]), [-1, this.width]),
    );
  }

  /** Frees the tensors that hold its weights. */
  dispose(): void {
    tf.dispose([...this.constants.values()]);
    this.constants.clear();
    this.last = undefined;
  }

  private constant(values: Float32Array): tf.Tensor1D {
    const tensor = this.constants.get(values) ?? tf.keep(tf.tensor1d(values));
    this.constants.set(values, tensor);
    return tensor;
  }
}
