// A generated screen, saved as a lab would have it.
import { join } from 'node:path';
import { wellAt } from '@gsub/fields/internal';
import type { Seed } from '@gsub/random';
import { range } from '@gsub/support/internal';
import { writeChunks, writeCsv } from '@gsub/support/node/internal';
import { plateField, type Well } from '../../generators/plate-fields.js';

export interface TreatedWell extends Well {
  /** Its cells in the plate map. */
  readonly conditions: Readonly<Record<string, string | number>>;
}

async function writeGrey(path: string, values: Uint16Array, side: number): Promise<void> {
  const { default: sharp } = await import('sharp');
  const image = sharp(values, { raw: { height: side, width: side, channels: 1 } }).toColourspace('grey16');
  await writeChunks(path, [await image.png({ compressionLevel: 1 }).toBuffer()]);
}

/** Writes `images`, with a file for each stain, `masks` and `map.csv`. */
export async function writePlates(
  folder: string,
  wells: readonly TreatedWell[],
  sites: number,
  seed: Seed,
): Promise<void> {
  const nameOf = ({ row, column }: Well): string => wellAt(String(row + 1), String(column + 1)) as string;
  for (const well of wells) {
    for (const site of range(sites, 1)) {
      const { side, channels, mask } = plateField(seed, well, site);
      const stem = `${well.plate}_${nameOf(well)}_s${site}`;
      await Promise.all([
        ...channels.map((values, k) =>
          writeGrey(join(folder, 'images', `${stem}_w${k + 1}.png`), values, side),
        ),
        writeGrey(join(folder, 'masks', `${stem}_masks.png`), mask, side),
      ]);
    }
  }
  await writeCsv(join(folder, 'map.csv'), [
    ['plate', 'well', ...Object.keys(wells[0].conditions)],
    ...wells.map((well) => [well.plate, nameOf(well), ...Object.values(well.conditions)]),
  ]);
}
