// The demo's screen: from a plate's folder to a comparison.
import { join } from 'node:path';
import { type TreatedWell, writePlates } from '@gsub/datasets/node/internal';
import type { ExploreOptions } from '@gsub/runs';
import type { Outcome } from '../outcome.js';
import { compare } from './compare.js';
import { explore } from './explore.js';

const DOSES = [0.01, 0.1, 0.3, 1, 3, 30];
const EC50 = 0.5;

/** Each treatment has six wells on each of two plates, on diagonals so that none has a row or a column to itself. */
function demoWells(): TreatedWell[] {
  return ['P1', 'P2'].flatMap((plate) =>
    DOSES.flatMap((dose, place) =>
      [
        { conditions: { treatment: 'DMSO', dose: 0 } },
        {
          conditions: { treatment: 'stretcher', dose },
          change: { elongation: (0.6 * dose) / (dose + EC50) },
        },
        { conditions: { treatment: 'rounder', dose: 1 }, change: { rounded: 0.25 } },
        { conditions: { treatment: 'placebo', dose: 1 } },
      ].map((well, kind) => ({ ...well, plate, row: 2 + ((kind + place) % 4), column: 3 + place })),
    ),
  );
}

export async function demoPlate(folder: string, flags: ExploreOptions): Promise<Outcome> {
  await writePlates(folder, demoWells(), 1, flags.seed ?? 0);
  const [images, masks, table, run, out] = ['images', 'masks', 'map.csv', 'run', 'comparison'].map((name) =>
    join(folder, name),
  );
  const explored = await explore(images, {
    ...flags,
    masks,
    table,
    pixelSize: 0.65,
    batch: 'plate',
    control: 'treatment=DMSO',
    steps: 0,
    out: run,
  });
  return explored.exitCode
    ? explored
    : compare(run, {
        by: 'treatment',
        replicate: 'well',
        control: 'DMSO',
        batch: 'plate',
        dose: 'dose',
        out,
      });
}
