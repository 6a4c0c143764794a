import { UsageError } from '@gsub/support/internal';
import { publishedWeights } from './browser-weights.js';
import type { Host } from './host.js';

export const host: Host = {
  threads(_, count = 1) {
    if (count > 1) throw new UsageError('A browser trains on one thread. Leave out `threads`.');
    return undefined;
  },
  measurers: () => [],
  publishedWeights,
  async encodeJpeg(grey, height, width, quality) {
    const picture = new ImageData(width, height);
    const pixels = new Uint32Array(picture.data.buffer);
    for (let i = 0; i < grey.length; i++) pixels[i] = 0xff000000 + 0x010101 * grey[i];
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext('2d')?.putImageData(picture, 0, 0);
    return new Uint8Array(
      await (await canvas.convertToBlob({ type: 'image/jpeg', quality: quality / 100 })).arrayBuffer(),
    );
  },
  useTensorflow: () => Promise.reject(new UsageError("`backend: 'tensorflow'` needs Node.")),
};
