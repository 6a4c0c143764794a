import { hashOf } from '@gsub/arrays/internal';
import { peek, rowsOf } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';

/** Remembers something of up to `most` images by their bytes, so that training works it out once for each. A collision of hashes would give one training image a poor pose, and never reaches `encode`. */
export class ImageCache<T> {
  private readonly known = new Map<number, T>();

  constructor(private readonly most: number) {}

  async of(
    images: tf.Tensor,
    find: (unknown: Float32Array[]) => readonly T[] | Promise<readonly T[]>,
  ): Promise<T[]> {
    const { keys, results, missing, unknown } = await peek(tf, images, (values) => {
      const items = rowsOf(values, images.shape[0]);
      const keys = items.map(hashOf);
      const results = keys.map((key) => this.known.get(key));
      const missing = [...keys.keys()].filter((i) => !results[i]);
      return { keys, results, missing, unknown: missing.map((i) => items[i].slice()) };
    });
    const found = missing.length > 0 ? await find(unknown) : [];
    for (const [row, i] of missing.entries()) {
      results[i] = found[row];
      if (this.known.size < this.most) this.known.set(keys[i], found[row]);
    }
    return results as T[];
  }
}
