import type { ImageSet } from '@gsub/datasets';
import type { Monet } from '@gsub/monet';
import { collect, rowsOf, take, tensorOf } from '../batches.js';
import { nameOf, range } from '../data.js';
import { segmentsOf } from '../measures.js';
import { colourSegments } from '../palette.js';
import { type Html, type Painter, painter, table } from './html.js';
import { SHOWN } from './sections.js';

/** A few scenes, over their reconstructions, their segments and each slot under its mask. */
export async function slots(model: Monet, all: ImageSet, paint: Painter): Promise<Html> {
  const set = all.select(range(Math.min(SHOWN, all.count)));
  const [height, width, channels] = set.shape;
  const images = tensorOf(set);
  const scenes = await model.decompose(images);
  const made = rowsOf(await take(await model.reconstruct(images)), set.count);
  const [masks, appearances] = [await take(scenes.masks), await take(scenes.appearances)];
  scenes.codes.dispose();
  images.dispose();
  const count = model.config.slots;
  const masked = rowsOf(
    appearances.map((value, i) => value * masks[Math.floor(i / channels)]),
    set.count * count,
  );
  const segments = await collect(segmentsOf(model, set));
  const row = async (
    title: string,
    draw: (index: number) => Float32Array,
    by = paint,
  ): Promise<[string, Html[]]> => [
    title,
    await Promise.all(range(set.count).map((index) => by(draw(index), nameOf(set, index)))),
  ];
  return table(
    await Promise.all([
      row('input', (index) => set.image(index)),
      row('reconstruction', (index) => made[index]),
      row('segments', (index) => colourSegments(segments[index]), painter([height, width, 3], false)),
      ...range(count).map((slot) => row(`slot ${slot}`, (index) => masked[index * count + slot])),
    ]),
  );
}
