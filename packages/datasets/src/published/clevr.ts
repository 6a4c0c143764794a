import type { ImageShape } from '@gsub/support/internal';
import { gatherStrided } from '../arrays/strided.js';
import { DataError, type Picture, type Pictures } from '../source.js';

const [TOP, LEFT, SIDE] = [29, 64, 192];

/** The paper's centre crop of CLEVR, of the scenes with at most `mostObjects`. */
export async function* cropClevr(
  file: string,
  pictures: Pictures,
  mostObjects: number,
  notes: string[],
): AsyncGenerator<Picture> {
  let [kept, dropped] = [0, 0];
  try {
    for await (const picture of pictures) {
      const [height, width, channels] = picture.shape as ImageShape;
      if (height !== 240 || width !== 320)
        throw new DataError(file, `the CLEVR recipes crop 240×320 images, but these are ${height}×${width}`);
      const { values, segments, objects = segments?.reduce((a, b) => Math.max(a, b)) ?? 0 } = picture;
      if (objects > mostObjects) {
        dropped++;
        continue;
      }
      kept++;
      yield {
        ...picture,
        shape: [SIDE, SIDE, channels],
        values: gatherStrided(
          values,
          (TOP * width + LEFT) * channels,
          [SIDE, SIDE * channels],
          [width * channels, 1],
        ),
        segments:
          segments && (gatherStrided(segments, TOP * width + LEFT, [SIDE, SIDE], [width, 1]) as Uint8Array),
      };
    }
    if (kept === 0)
      throw new DataError(
        file,
        `all ${dropped} scenes have more than ${mostObjects} objects. To keep them, pass \`recipe: 'clevr'\``,
      );
  } finally {
    if (dropped > 0)
      notes.push(`Left out ${dropped} of the scenes for having more than ${mostObjects} objects.`);
  }
}
