// DINOv2's weights, as Hugging Face's `transformers` names them.
import { joinRows, range, sizeOf } from '@gsub/support/internal';
import { decodeAnyTensors } from '@gsub/train/internal';

/** x · matrixᵀ + bias, with `matrix` as [outputs × inputs]. */
export interface Linear {
  readonly matrix: Float32Array;
  readonly bias: Float32Array;
}

/** A row of gains, and then one of biases. */
export type Norm = Float32Array;

/** The scores' scale and the layer's scales are folded into the matrices. */
export interface Layer {
  readonly attentionNorm: Norm;
  /** To the queries, the keys and the values, side by side. */
  readonly attention: Linear;
  readonly projection: Linear;
  readonly feedNorm: Norm;
  readonly expansion: Linear;
  readonly contraction: Linear;
}

export interface Weights {
  readonly width: number;
  /** The side of a patch, in pixels. */
  readonly patch: number;
  /** From a patch's rows, columns and channels, as they lie in an image. */
  readonly patches: Linear;
  /** With its position added. */
  readonly classToken: Float32Array;
  /** A row for each patch of a square. */
  readonly positions: Float32Array;
  readonly layers: readonly Layer[];
  readonly norm: Norm;
}

export const HEAD_WIDTH = 64;
export const EPSILON = 1e-6;
/** Of ImageNet's red, green and blue, by which the inputs are standardised. */
export const CHANNEL_MEANS: readonly number[] = [0.485, 0.456, 0.406];
export const CHANNEL_DEVIATIONS: readonly number[] = [0.229, 0.224, 0.225];

/** Each output times its factor. */
function scaled({ matrix, bias }: Linear, factorOf: (output: number) => number): Linear {
  const inputs = matrix.length / bias.length;
  for (let output = 0; output < bias.length; output++) {
    const factor = factorOf(output);
    bias[output] *= factor;
    for (let i = output * inputs; i < (output + 1) * inputs; i++) matrix[i] *= factor;
  }
  return { matrix, bias };
}

/** `file` names them in errors. */
export function readWeights(bytes: Uint8Array, file: string): Weights {
  const { tensors } = decodeAnyTensors(bytes, file);
  const refuse = (why: string): never => {
    throw new Error(`${file} is not a DINOv2 model: ${why}.`);
  };
  const shapeOf = (name: string): readonly number[] => tensors[name]?.shape ?? refuse(`it lacks "${name}"`);
  const take = (name: string, count: number): Float32Array =>
    sizeOf(shapeOf(name)) === count && tensors[name].values instanceof Float32Array
      ? tensors[name].values
      : refuse(`"${name}" has the shape [${shapeOf(name)}]`);
  const linear = (name: string, outputs: number, inputs: number): Linear => ({
    matrix: take(`${name}.weight`, outputs * inputs),
    bias: take(`${name}.bias`, outputs),
  });
  if (tensors['embeddings.register_tokens']) refuse('it has register tokens, which are not supported');

  const PATCHES = 'embeddings.patch_embeddings.projection';
  const [width, , patch] = shapeOf(`${PATCHES}.weight`);
  const [, places] = shapeOf('embeddings.position_embeddings');
  if (width % HEAD_WIDTH !== 0 || !Number.isInteger(Math.sqrt(places - 1)))
    refuse(`its width is ${width}, with ${places} positions`);
  const norm = (name: string): Norm =>
    joinRows(
      Float32Array,
      ['weight', 'bias'].map((part) => take(`${name}.${part}`, width)),
    );
  function layerOf(name: string): Layer {
    const [hidden] = shapeOf(`${name}.mlp.fc1.weight`);
    const parts = ['query', 'key', 'value'].map((part) =>
      linear(`${name}.attention.attention.${part}`, width, width),
    );
    const [matrix, bias] = (['matrix', 'bias'] as const).map((part) =>
      joinRows(
        Float32Array,
        parts.map((own) => own[part]),
      ),
    );
    const [first, second] = [1, 2].map((number) => take(`${name}.layer_scale${number}.lambda1`, width));
    return {
      attentionNorm: norm(`${name}.norm1`),
      attention: scaled({ matrix, bias }, (output) => (output < width ? 1 / Math.sqrt(HEAD_WIDTH) : 1)),
      projection: scaled(linear(`${name}.attention.output.dense`, width, width), (output) => first[output]),
      feedNorm: norm(`${name}.norm2`),
      expansion: linear(`${name}.mlp.fc1`, hidden, width),
      contraction: scaled(linear(`${name}.mlp.fc2`, width, hidden), (output) => second[output]),
    };
  }

  const inputs = 3 * patch * patch;
  const { matrix, bias } = linear(PATCHES, width, inputs);
  const positions = take('embeddings.position_embeddings', places * width);
  const depth = Object.keys(tensors).filter((name) =>
    /^encoder\.layer\.\d+\.norm1\.weight$/.test(name),
  ).length;
  return {
    width,
    patch,
    // The file has each channel's pixels together.
    patches: {
      matrix: matrix.map(
        (_, i) => matrix[i - (i % inputs) + (i % 3) * patch * patch + Math.floor((i % inputs) / 3)],
      ),
      bias,
    },
    classToken: take('embeddings.cls_token', width).map((value, i) => value + positions[i]),
    positions: positions.subarray(width),
    layers: range(depth).map((layer) => layerOf(`encoder.layer.${layer}`)),
    norm: norm('layernorm'),
  };
}
