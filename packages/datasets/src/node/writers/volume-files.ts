// Volumes as the files that ImageJ, napari and ChimeraX open. Both hold little-endian float32, with cubic voxels of no stated size.
import { range, type VolumeShape } from '@gsub/support/internal';
import { ASCII, directoryBytes, LONG, SHORT, tiffDirectory } from './tiff-directory.js';

const bytesOf = (values: Float32Array): Uint8Array =>
  new Uint8Array(values.buffer, values.byteOffset, values.byteLength);

/** An ImageJ hyperstack: a page for each channel of each slice, with the values first and the directories last. */
export function encodeTiff(
  values: Float32Array,
  [depth, height, width, channels]: VolumeShape,
): Uint8Array[] {
  const [pages, pixels] = [depth * channels, height * width];
  const planar = values.map((_, i) => {
    const page = Math.floor(i / pixels);
    return values[(Math.floor(page / channels) * pixels + (i % pixels)) * channels + (page % channels)];
  });
  const stains = channels > 1 ? `channels=${channels}\nmode=composite\n` : '';
  const text = `ImageJ=1.11a\nimages=${pages}\n${stains}slices=${depth}\nhyperstack=true\nspacing=1\n`;
  const head = Buffer.alloc(8 + 4 * Math.ceil((text.length + 1) / 4));
  head.write('II*');
  head.write(text, 8, 'latin1');
  let offset = head.length + planar.byteLength;
  head.writeUInt32LE(offset, 4);
  const directories = range(pages).map((page) => {
    const entries = [
      [256, LONG, width],
      [257, LONG, height],
      [258, SHORT, 32],
      [259, SHORT, 1],
      [262, SHORT, 1],
      ...(page === 0 ? [[270, ASCII, 8, text.length + 1]] : []),
      [273, LONG, head.length + 4 * page * pixels],
      [277, SHORT, 1],
      [278, LONG, height],
      [279, LONG, 4 * pixels],
      [339, SHORT, 3],
    ];
    offset += directoryBytes(entries.length);
    return tiffDirectory(entries, page < pages - 1 ? offset : 0);
  });
  return [head, bytesOf(planar), ...directories];
}

/** MRC2014, for a volume of one channel. */
export function encodeMrc(values: Float32Array, [depth, height, width]: VolumeShape): Uint8Array[] {
  const header = Buffer.alloc(1024);
  const [words, floats] = [Int32Array, Float32Array].map(
    (Type) => new Type(header.buffer, header.byteOffset, 256),
  );
  const sides = [width, height, depth];
  const mean = values.reduce((sum, value) => sum + value / values.length, 0);
  words.set([...sides, 2, 0, 0, 0, ...sides]);
  floats.set([...sides, 90, 90, 90], 10);
  words.set([1, 2, 3], 16);
  floats.set([values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b)), mean], 19);
  words[22] = 1;
  words[27] = 20140;
  header.write('MAP DD', 208, 'latin1');
  floats[54] = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2 / values.length, 0));
  return [header, bytesOf(values)];
}
