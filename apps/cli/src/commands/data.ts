import { join } from 'node:path';
import type { LoadOptions } from '@gsub/datasets/node';
import { type Survey, surveyImages } from '@gsub/datasets/node/internal';
import { reportsTo } from '@gsub/runs/options/internal';
import { groupBy, listed, nounOf, plural } from '@gsub/support/internal';
import { inFlags } from '../flag-words.js';
import { lines, type Outcome } from '../outcome.js';
import { watching } from '../watch.js';

type Flags = Omit<LoadOptions, 'like'> & Partial<Record<'out' | 'table' | 'segmenter' | 'like', string>>;

function brief(counts: ReadonlyMap<string, number>): string {
  const shown = [...counts].slice(0, 6).map(([key, count]) => `${key} (${count})`);
  return shown.join(', ') + (counts.size > shown.length ? ` and ${counts.size - shown.length} more` : '');
}

const MOST_SKIPPED = 20;

/** The plates, and the wells and sites of them all, that gave an image or an object. */
function layoutOf({ images: { columns = {} } }: Survey): { plates: string[]; wells: number; sites: number } {
  const { plate = [], well = [], site = [] } = columns as Record<string, readonly string[]>;
  const placed = [...well.keys()].filter((i) => well[i]);
  return {
    plates: [...new Set(plate)].filter(Boolean),
    wells: groupBy(placed, (i) => `${plate[i]}/${well[i]}`).size,
    sites: groupBy(placed, (i) => (site[i] ? `${plate[i]}/${well[i]}/${site[i]}` : undefined)).size,
  };
}

function layoutLine({ plates, wells, sites }: ReturnType<typeof layoutOf>): string | false {
  const within = sites > 0 ? `${plural(sites, 'site')} in ` : '';
  const on = plates.length > 0 ? ` of ${plural(plates.length, 'plate')}: ${listed(plates, 4)}` : '';
  return wells > 0 && `From ${within}${plural(wells, 'well')}${on}.`;
}

export async function data(
  source: string,
  { segmenter: finder, like: run, ...flags }: Flags,
): Promise<Outcome> {
  const { out } = flags;
  const survey = await watching(async (watch) => {
    // Only a run or a segmenter needs TensorFlow.js.
    const runs = () => import('@gsub/runs/node/internal');
    const like = run === undefined ? undefined : await (await runs()).preparationIn(run);
    const segmenter =
      finder === undefined && !like?.objects?.segmenter
        ? undefined
        : await (await runs()).segmenterHook(finder, watch);
    return surveyImages(source, { ...flags, ...reportsTo(watch), like }, segmenter);
  });
  const { images, originals, preparation, sizes, perClass, findings = {} } = survey;
  const layout = layoutOf(survey);
  const columns = Object.keys(survey.table ?? {});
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
      ...layout,
      channels: preparation.channelNames ?? preparation.channelSuffixes,
      columns,
      ...findings,
    },
    text: [
      lines(
        `${plural(images.count, nounOf(images.shape))} of ${sizes.size === 1 ? [...sizes.keys()][0] : brief(sizes)}.`,
        isFitted &&
          `${out === undefined ? 'Training would take them' : 'Written'} as ${images.shape.join('×')}.${run ? '' : ' To change that, pass --size.'}`,
        layoutLine(layout),
        findings.pixelSizes && `Pixels of ${listed(findings.pixelSizes)} µm.`,
        preparation.range &&
          `Values: ${preparation.source.type}, with ${preparation.range.join(' to ')} as black to white.`,
        preparation.scale !== undefined &&
          `One scale for all: ${Number(preparation.scale.toPrecision(3))} of the files' pixels to one.`,
        perClass && `Labels: ${brief(perClass)}.`,
        columns.length > 0 && `Columns: ${listed(columns, 8)}.`,
        images.segments && 'Each has segments.',
        ...notes,
        out !== undefined && `Wrote ${out}.`,
        out !== undefined &&
          preparation.objects &&
          !/\.np[yz]$/i.test(out) &&
          `Check the fields in ${join(out, 'outlines')}.`,
      ),
      ...skipped.slice(0, MOST_SKIPPED).map(({ name, reason }) => lines(`Skipped ${name}: ${reason}.`)),
      ...(skipped.length > MOST_SKIPPED
        ? [`Skipped ${plural(skipped.length - MOST_SKIPPED, 'more file')}, which --json lists.`]
        : []),
    ].join('\n'),
  };
}
