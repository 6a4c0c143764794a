// The atlas's pictures. They take most of the time that the page takes, and no label or cluster changes them.
import { drawPictures, type Pictures, type Sources } from '@gsub/atlas/internal';
import { host } from '#host';
import { takeRows } from '../../jobs/batches.js';
import type { With } from '../../kinds/network.js';
import { shareReporter } from '../../options/common.js';
import { autoencode, withAutoencoder } from './autoencode.js';
import type { Stage, Subject } from './stage.js';

const DRAWN_AT_ONCE = 16;

export function sourcesOf({ images, table }: Subject, network?: With<'drawAligned'>): Sources {
  const sources: Sources = {
    count: images.count,
    shape: images.shape,
    encode: host.encodeJpeg,
    found: (objects) => objects.map((object) => images.image(object)),
  };
  if (!network) return sources;
  const codes = table.rows('invariant');
  const drawn = async (objects: readonly number[]): Promise<Float32Array[]> => {
    const all: Float32Array[] = [];
    for (let first = 0; first < objects.length; first += DRAWN_AT_ONCE) {
      const some = objects.slice(first, first + DRAWN_AT_ONCE).map((object) => codes[object]);
      all.push(...(await takeRows(network.drawAligned(some))));
    }
    return all;
  };
  return { ...sources, drawn };
}

export const pictures: Stage<Pictures> = {
  name: 'pictures',
  method: 'jpeg sheets',
  version: 1,
  needs: ['map', 'autoencode'],
  scope: 'batch',
  settings: () => ({}),
  fit: (subject) =>
    withAutoencoder(subject.fittedBy(autoencode), async (network) => {
      const onShare = shareReporter('drawing the atlas', subject.options);
      return {
        fitted: await drawPictures(sourcesOf(subject, network), subject.table.values('map'), onShare),
      };
    }),
};
