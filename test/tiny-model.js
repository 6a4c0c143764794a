import { Random } from '@gsub/random';
import { joinRows, sizeOf } from '@gsub/support/internal';
import { safetensorsParts } from '@gsub/train/internal';

/** The file of a tiny model of DINOv2's kind, with random weights. */
export function tinyModel({ width = 64, depth = 2, patch = 42, seed = 0, without = '' } = {}) {
  const random = new Random(seed);
  const tensors = {};
  const add = (name, shape, scale, middle = 0) => {
    tensors[name] = {
      shape,
      values: random.fill(new Float32Array(sizeOf(shape)), middle - scale, middle + scale),
    };
  };
  const linear = (name, outputs, ...inputs) => {
    add(`${name}.weight`, [outputs, ...inputs], 2 / Math.sqrt(sizeOf(inputs)));
    add(`${name}.bias`, [outputs], 0.1);
  };
  const norm = (name) => {
    add(`${name}.weight`, [width], 0.3, 1);
    add(`${name}.bias`, [width], 0.1);
  };
  add('embeddings.cls_token', [1, 1, width], 1);
  add('embeddings.position_embeddings', [1, 26, width], 1);
  linear('embeddings.patch_embeddings.projection', width, 3, patch, patch);
  for (let index = 0; index < depth; index++) {
    const layer = `encoder.layer.${index}`;
    for (const part of ['attention.query', 'attention.key', 'attention.value', 'output.dense'])
      linear(`${layer}.attention.${part}`, width, width);
    linear(`${layer}.mlp.fc1`, 2 * width, width);
    linear(`${layer}.mlp.fc2`, width, 2 * width);
    for (const number of [1, 2]) {
      norm(`${layer}.norm${number}`);
      add(`${layer}.layer_scale${number}.lambda1`, [width], 0.3, 0.7);
    }
  }
  norm('layernorm');
  delete tensors[without];
  return joinRows(Uint8Array, [...safetensorsParts(tensors, {})]);
}
