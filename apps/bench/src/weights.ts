import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publishedWeights } from '@gsub/runs/node/internal';
import { scratch } from './peers.js';

/** A folder with DINOv2's weights, for gsub and its peers alike. They come from the cache, or are downloaded. */
export async function weightsFolder(): Promise<string> {
  const file = join(scratch(), 'model.safetensors');
  if (!existsSync(file))
    writeFileSync(file, await publishedWeights({ mayDownload: true, onNote: console.error }));
  return scratch();
}
