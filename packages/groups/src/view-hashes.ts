import { permutation } from './action.js';
import type { Group } from './group.js';

const BASE = 0x2c1b3c6d;

function mix(value: number): number {
  const spread = Math.imul(value ^ (value >>> 15), 0x735a2d97);
  return spread ^ (spread >>> 13);
}

/** One key for each run of `count` words. */
function hashRuns(words: Int32Array, count: number): Int32Array {
  const keys = new Int32Array(words.length / count);
  for (let run = 0, i = 0; run < keys.length; run++) {
    let key = 1;
    for (let c = 0; c < count; c++, i++) key = (Math.imul(key, BASE) + (words[i] ^ (words[i] >>> 16))) | 0;
    keys[run] = mix(key);
  }
  return keys;
}

/**
 * Replaces each key by a hash of its whole line, read cyclically from it. With H(i) = Σⱼ key[i + j]·Bʲ,
 * H(i) = B·H(i + 1) + (1 − Bⁿ)·key[i], so all n starts cost two passes.
 */
function hashLines(keys: Int32Array, size: number, step: number): void {
  let power = 1;
  for (let i = 0; i < size; i++) power = Math.imul(power, BASE);
  const weight = (1 - power) | 0;
  for (let block = 0; block < keys.length; block += size * step) {
    for (let first = block; first < block + step; first++) {
      const last = first + (size - 1) * step;
      let hash = 0;
      for (let i = last; i >= first; i -= step) hash = (Math.imul(hash, BASE) + keys[i]) | 0;
      for (let i = last; i >= first; i -= step) {
        hash = (Math.imul(hash, BASE) + Math.imul(keys[i], weight)) | 0;
        keys[i] = mix(hash);
      }
    }
  }
}

const turnTables = new WeakMap<Group, Int32Array[]>();

function turnsOf(group: Group): Int32Array[] {
  const tables = turnTables.get(group) ?? group.fibre.matrices.map((_, h) => permutation(group, group.at(h)));
  turnTables.set(group, tables);
  return tables;
}

/**
 * For every element g, a hash of the view g⁻¹·x, in time proportional to the order of the group.
 * `words` holds x as [...shape, fibreSize, channels], with a `fibreSize` of 1 for an image.
 */
export function viewHashes(group: Group, words: Int32Array, fibreSize: number): Int32Array {
  const { order, table } = group.fibre;
  const positions = group.order / order;
  const siteKeys = hashRuns(words, words.length / (positions * fibreSize));
  const hashes = new Int32Array(group.order);
  const keys = new Int32Array(positions);
  for (const [h, turned] of turnsOf(group).entries()) {
    if (fibreSize === 1) for (let u = 0; u < positions; u++) keys[u] = siteKeys[turned[u]];
    else {
      keys.fill(0);
      for (const s of table[h]) {
        for (let u = 0; u < positions; u++) keys[u] = mix((keys[u] + siteKeys[turned[u] * order + s]) | 0);
      }
    }
    let step = positions;
    for (const size of group.shape) {
      step /= size;
      hashLines(keys, size, step);
    }
    for (let u = 0; u < positions; u++) hashes[turned[u] * order + h] = keys[u];
  }
  return hashes;
}
