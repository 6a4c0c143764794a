import type { Element } from '@gsub/groups';
import * as tf from '@tensorflow/tfjs-core';

const MOST_IMAGES = 200_000;

/** 53 bits of hash. A collision would give one training image a poor pose, and never reaches `encode`. */
function hashOf(words: Int32Array): number {
  let [a, b] = [1, 2];
  for (let i = 0; i < words.length; i++) {
    const word = words[i] ^ (words[i] >>> 15);
    a = (Math.imul(a, 0x2c1b3c6d) + word) | 0;
    b = Math.imul(b ^ (b >>> 17), 0x297a2d39) ^ word;
  }
  return (a >>> 0) * 2 ** 21 + (b >>> 11);
}

/** Remembers poses by the images' bytes, so that a finder with no parameters meets each training image once. */
export class PoseCache {
  private readonly poses = new Map<number, Element>();

  constructor(private readonly find: (images: tf.Tensor) => Promise<readonly Element[]>) {}

  async posesOf(images: tf.Tensor): Promise<Element[]> {
    const values = await images.data<'float32'>();
    const [batch, ...shape] = images.shape;
    const size = values.length / batch;
    const keys = Array.from({ length: batch }, (_, i) =>
      hashOf(new Int32Array(values.buffer, values.byteOffset + 4 * i * size, size)),
    );
    const poses = keys.map((key) => this.poses.get(key));
    const missing = [...keys.keys()].filter((i) => !poses[i]);
    if (missing.length > 0) {
      const picked = new Float32Array(missing.length * size);
      for (const [row, i] of missing.entries())
        picked.set(values.subarray(i * size, (i + 1) * size), row * size);
      const unknown = tf.tensor(picked, [missing.length, ...shape]);
      const found = await this.find(unknown).finally(() => unknown.dispose());
      for (const [row, i] of missing.entries()) {
        poses[i] = found[row];
        if (this.poses.size < MOST_IMAGES) this.poses.set(keys[i], found[row]);
      }
    }
    return poses as Element[];
  }
}
