// The small data sets that a release is recorded on. The release's own library writes them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const range = (count) => Array.from({ length: count }, (_, i) => i);

async function writePictures(library, folder) {
  const images = library.sprites({ count: 12, size: 12 });
  for (const i of range(images.count)) {
    const own = join(folder, 'pictures', images.classes[images.labels[i]]);
    mkdirSync(own, { recursive: true });
    writeFileSync(join(own, `${i}.png`), await library.encodePng(images.image(i), images.shape));
  }
  // Dim 16-bit counts, whose range a run has to work out and remember.
  const counts = Int32Array.from(images.batch([0, 1, 2, 3]).images.values, (value) => 300 + 2000 * value);
  const array = { shape: [4, ...images.shape], type: 'int32', chunks: [counts] };
  await writeFile(join(folder, 'counts.npy'), library.encodeNpy(array));
}

/** Six fields of two stains, each with nine sprites and a label mask. Every second sprite has a label. */
async function writeFields(library, folder) {
  const [fields, across, cell] = [6, 3, 18];
  const side = across * cell;
  const sprites = library.sprites({ count: fields * across ** 2, size: 16 });
  const pixels = new Uint8Array(fields * side * side * 2);
  const masks = new Uint8Array(fields * side * side);
  const rows = ['name,label,dose'];
  for (const index of range(sprites.count)) {
    const [field, place] = [Math.floor(index / across ** 2), index % across ** 2];
    const [top, left] = [1 + cell * Math.floor(place / across), 1 + cell * (place % across)];
    const image = sprites.image(index);
    for (const pixel of range(16 * 16)) {
      const at = (field * side + top + (pixel >> 4)) * side + left + (pixel & 15);
      pixels.set([255 * image[3 * pixel], 255 * image[3 * pixel + 1]], 2 * at);
      if (image.subarray(3 * pixel, 3 * pixel + 3).some((value) => value > 0)) masks[at] = place + 1;
    }
    rows.push(`${field}:${place + 1},${index % 2 ? '' : sprites.classes[sprites.labels[index]]},${field}`);
  }
  const npy = (channels, values) =>
    library.encodeNpy({ shape: [fields, side, side, channels], type: 'uint8', chunks: [values] });
  await writeFile(join(folder, 'fields.npy'), npy(2, pixels));
  await writeFile(join(folder, 'masks.npy'), npy(1, masks));
  writeFileSync(join(folder, 'labels.csv'), `${rows.join('\n')}\n`);
}

/** Twelve volumes of 8³, each of three blobs. */
async function writeVolumes(library, folder) {
  const random = new library.Random(0);
  const chunks = range(12).map(() => {
    const blobs = range(3).map(() => range(3).map(() => random.uniform(2, 5)));
    return Uint8Array.from(range(512), (i) => {
      const squares = blobs.map(
        ([z, y, x]) => ((i >> 6) - z) ** 2 + (((i >> 3) & 7) - y) ** 2 + ((i & 7) - x) ** 2,
      );
      return 255 * Math.exp(-Math.min(...squares) / 2);
    });
  });
  await writeFile(
    join(folder, 'volumes.npy'),
    library.encodeNpy({ shape: [12, 8, 8, 8], type: 'uint8', chunks }),
  );
}

export async function writeInputs(library, folder) {
  for (const write of [writePictures, writeFields, writeVolumes]) await write(library, folder);
}
