import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tinyModel } from './tiny-model.js';

export { tinyModel };

export function writeTinyModel(folder, options) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'model.safetensors'), tinyModel(options));
  return folder;
}

/** Tests reach the network only where this is set. They then fetch DINOv2's weights, unless the cache has them. */
export const MAY_DOWNLOAD = process.env.GSUB_DOWNLOAD === '1';
