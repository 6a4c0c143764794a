import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { meanOf } from '@gsub/arrays/internal';
import type { AnySet } from '@gsub/datasets/internal';
import { encodeNpy, readArray } from '@gsub/datasets/node';
import { rowsOf } from '@gsub/support/internal';
import { peer, scratch } from '../../peers.js';

export async function writeArray(path: string, set: AnySet): Promise<string> {
  function* chunks(): Generator<Float32Array> {
    for (let index = 0; index < set.count; index++) yield set.image(index);
  }
  await writeFile(path, encodeNpy({ shape: [set.count, ...set.shape], type: 'float32', chunks: chunks() }));
  return path;
}

/** A peer's standardised descriptors, from each image at its own size. */
export async function describedBy(
  [script, ...given]: readonly string[],
  path: string,
  names: readonly string[] = [],
): Promise<Float32Array[]> {
  const out = join(scratch(), 'classic.npy');
  const [python, ...args] = peer('classic', script, ...given, path, out);
  execFileSync(python, args, { input: names.join('\n') });
  const { shape, values } = await readArray(out);
  const rows = rowsOf(Float32Array.from(values, Number), shape[0]);
  const centre = meanOf(rows);
  const variances = meanOf(rows.map((row) => row.map((value, i) => (value - centre[i]) ** 2)));
  return rows.map((row) => row.map((value, i) => (value - centre[i]) / (Math.sqrt(variances[i]) || 1)));
}
