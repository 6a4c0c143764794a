import { writeFile } from 'node:fs/promises';
import type { ImageSet } from '@gsub/datasets';
import { encodeNpy } from '@gsub/datasets/node';
import { range } from '../../numbers.js';

/** For a peer to read. */
export async function writeArray(path: string, set: ImageSet): Promise<string> {
  const chunks = range(set.count).map((index) => set.image(index));
  await writeFile(path, encodeNpy({ shape: [set.count, ...set.shape], type: 'float32', chunks }));
  return path;
}
