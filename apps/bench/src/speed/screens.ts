import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writePlates } from '@gsub/datasets/node/internal';
import { range } from '@gsub/support/internal';
import { scratch } from '../peers.js';

/** The folder of a generated screen. Each plate has 8 controls, and 22 treatments of four wells. A site has about 30 cells. */
export async function screenFolder(wells: number, sites: number): Promise<string> {
  const folder = join(scratch(), `screen-${wells}-${sites}`);
  const layout = range(wells).map((i) => {
    const [plate, place] = [Math.floor(i / 96), i % 96];
    const treatment =
      place % 12 === 5 ? 'DMSO' : `drug${plate}-${(place - Math.floor((place + 6) / 12)) % 22}`;
    return {
      plate: `P${plate + 1}`,
      row: Math.floor(place / 12),
      column: place % 12,
      conditions: { treatment },
    };
  });
  if (!existsSync(join(folder, 'map.csv'))) await writePlates(folder, layout, sites, 0);
  return folder;
}
