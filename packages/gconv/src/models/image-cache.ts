import { hashOf } from '@gsub/arrays/internal';
import { peek, rowsOf } from '@gsub/support/internal';
import type { Findings } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';

/** Remembers something of up to `most` images by their bytes, so that training works it out once for each. A collision of hashes would give one training image a poor pose, and never reaches `encode`. */
export class ImageCache<T> implements Findings {
  private readonly known = new Map<number, T>();
  /** Kept only once they have been asked for. */
  private unshared?: [number, T][];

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
      if (this.keep(keys[i], found[row])) this.unshared?.push([keys[i], found[row]]);
    }
    return results as T[];
  }

  takeNew(): [number, T][] {
    const taken = this.unshared ?? [];
    this.unshared = [];
    return taken;
  }

  add(findings: readonly [number, T][]): void {
    for (const [key, value] of findings) this.keep(key, value);
  }

  private keep(key: number, value: T): boolean {
    const hasRoom = this.known.size < this.most;
    if (hasRoom) this.known.set(key, value);
    return hasRoom;
  }
}
