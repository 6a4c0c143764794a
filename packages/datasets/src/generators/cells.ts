import { MaskLabeller } from '@gsub/fields/internal';
import type { Seed } from '@gsub/random';
import type { Picture, Reading } from '../source.js';
import { within } from '../steps/crop.js';
import type { PrepareOptions } from '../steps/preparation.js';
import { type Prepared, preparePictures } from '../steps/prepare.js';
import { type CellField, cellField } from './cell-fields.js';

/** Cuts the generated cells out of their fields. Each is labelled with its kind, unless a table says otherwise. */
export async function prepareCells(seed: Seed, options: PrepareOptions, reading: Reading): Promise<Prepared> {
  const known = new Map<string, Omit<CellField, 'picture' | 'mask'>>();
  let mask: Picture;
  function* fields(): Generator<Picture> {
    for (let index = 0; ; index++) {
      const { picture, mask: own, ...rest } = cellField(seed, index);
      known.set(picture.name as string, rest);
      mask = own;
      yield picture;
    }
  }
  const fieldOf = (name: string) => known.get(name.split(':')[0]) as CellField;
  if (!options.findObjects) {
    const labeller = new MaskLabeller({ maskKind: 'instances' }, { kind: 'instances' });
    reading.masksOf = {
      has: () => false,
      pairWith() {},
      isOnePage: async () => true,
      labelsFor: async ({ window }) => labeller.labelsOf(window ? within(mask, window) : mask, 'cells'),
      skip: async () => {},
      notes: () => [],
      close: async () => {},
    };
    const { relabel } = reading;
    reading.relabel = (names, origins) =>
      relabel?.(names, origins) ?? names.map((name) => fieldOf(name).kinds[Number(name.split(':')[1]) - 1]);
  }
  const prepared = await preparePictures(
    'cells',
    fields(),
    { ...options, count: options.count ?? 2000 },
    reading,
  );
  const conditions = (prepared.images.names ?? []).map((name) => fieldOf(name).conditions);
  reading.table = {
    well: conditions.map(({ well }) => well),
    treatment: conditions.map(({ treatment }) => treatment),
    ...reading.table,
  };
  return prepared;
}
