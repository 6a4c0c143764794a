import { join } from 'node:path';
import type { LoadOptions } from '@gsub/datasets/node';
import { surveyImages } from '@gsub/datasets/node/internal';
import { reportsTo } from '@gsub/runs/options/internal';
import { nounOf, plural } from '@gsub/support/internal';
import { inFlags } from '../flag-words.js';
import { lines, type Outcome } from '../outcome.js';
import { watching } from '../watch.js';

function brief(counts: ReadonlyMap<string, number>): string {
  const shown = [...counts].slice(0, 6).map(([key, count]) => `${key} (${count})`);
  return shown.join(', ') + (counts.size > shown.length ? ` and ${counts.size - shown.length} more` : '');
}

export async function data(source: string, flags: LoadOptions & { out?: string }): Promise<Outcome> {
  const { out } = flags;
  const survey = await watching((watch) => surveyImages(source, { ...flags, ...reportsTo(watch) }));
  const { images, originals, preparation, sizes, perClass } = survey;
  const notes = survey.notes.map(inFlags);
  const skipped = survey.skipped.map(({ name, reason }) => ({ name, reason: inFlags(reason) }));
  const isFitted = sizes.size > 1 || originals[0].join() !== images.shape.join();
  return {
    json: {
      count: images.count,
      shape: sizes.size === 1 && out === undefined && !flags.size ? originals[0] : images.shape,
      sizes: Object.fromEntries(sizes),
      range: preparation.range,
      intensity: preparation.intensity,
      scale: preparation.scale,
      classes: images.classes,
      labels: perClass && Object.fromEntries(perClass),
      segments: images.segments !== undefined,
      skipped,
      notes,
      out,
    },
    text: [
      lines(
        `${plural(images.count, nounOf(images.shape))} of ${sizes.size === 1 ? [...sizes.keys()][0] : brief(sizes)}.`,
        isFitted &&
          `${out === undefined ? 'Training would take them' : 'Written'} as ${images.shape.join('×')}. To change that, pass --size.`,
        preparation.range &&
          `Values: ${preparation.source.type}, with ${preparation.range.join(' to ')} as black to white.`,
        preparation.scale !== undefined &&
          `One scale for all: ${Number(preparation.scale.toPrecision(3))} of the files' pixels to one.`,
        perClass && `Labels: ${brief(perClass)}.`,
        images.segments && 'Each has segments.',
        ...notes,
        out !== undefined && `Wrote ${out}.`,
        out !== undefined &&
          preparation.objects &&
          !/\.np[yz]$/i.test(out) &&
          `Check the fields in ${join(out, 'outlines')}.`,
      ),
      ...skipped.map(({ name, reason }) => lines(`Skipped ${name}: ${reason}.`)),
    ].join('\n'),
  };
}
