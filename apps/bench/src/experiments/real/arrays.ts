import { writeFile } from 'node:fs/promises';
import type { ImageSet } from '@gsub/datasets';
import { encodeNpy } from '@gsub/datasets/node';

export async function writeArray(path: string, set: ImageSet): Promise<string> {
  function* chunks(): Generator<Float32Array> {
    for (let index = 0; index < set.count; index++) yield set.image(index);
  }
  await writeFile(path, encodeNpy({ shape: [set.count, ...set.shape], type: 'float32', chunks: chunks() }));
  return path;
}
