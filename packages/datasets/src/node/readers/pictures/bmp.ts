import { decode } from 'bmp-ts';
import { MOST_PIXELS, type Picture } from '../../../source.js';
import { channelsFor, pickChannels } from '../../../steps/channels.js';
import type { Input } from '../../containers/input.js';
import { undecodable } from './failure.js';

function decodeBmp(bytes: Buffer): Picture {
  const { width, height, data, palette, bitPP } = decode(bytes, {
    toRGBA: true,
    maxResolutionInMP: MOST_PIXELS / 1e6,
  });
  const grey = bitPP <= 8 && palette.every(({ red, green, blue }) => red === green && green === blue);
  // Most 32-bit files leave the fourth byte at 0, and mean no transparency by it.
  const alpha = bitPP === 32 && data.some((value, i) => i % 4 === 3 && value !== 0);
  const channels = channelsFor(grey, alpha);
  return {
    shape: [height, width, channels.length],
    values: pickChannels(new Uint8Array(data), 4, channels),
    white: 255,
    type: 'uint8',
    alpha,
  };
}

export async function* read(input: Input): AsyncGenerator<Picture> {
  const bytes = await input.whole();
  try {
    yield decodeBmp(bytes);
  } catch (cause) {
    throw undecodable(input.file, cause);
  }
}
