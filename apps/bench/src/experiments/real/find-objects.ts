import type { LoadOptions } from '@gsub/datasets/node';
import { loadFields } from '@gsub/datasets/node/internal';
import type { Experiment } from '../experiment.js';
import { neededFile } from '../shared-file.js';

type Objects = { labels: Int32Array; areas: Map<number, number> };

async function objectsOf(field: string, options: LoadOptions): Promise<Objects> {
  let objects: Objects | undefined;
  await loadFields(field, options, {
    async onField(_, { values }, kept) {
      objects = { labels: values, areas: new Map(kept.map(({ label, area }) => [label, area])) };
    },
  });
  return objects as Objects;
}

/** A pair matches where its intersection is over half of its union, so no object can match twice. */
function scoreOf(truth: Objects, found: Objects): Record<string, number> {
  const overlaps = new Map<string, number>();
  for (const [i, label] of truth.labels.entries()) {
    const pair = `${label} ${found.labels[i]}`;
    if (truth.areas.has(label) && found.areas.has(found.labels[i]))
      overlaps.set(pair, (overlaps.get(pair) ?? 0) + 1);
  }
  const matched = [...overlaps].filter(([pair, both]) => {
    const [a, b] = pair.split(' ').map(Number);
    return 3 * both > (truth.areas.get(a) as number) + (found.areas.get(b) as number);
  }).length;
  return {
    true: truth.areas.size,
    found: found.areas.size,
    matched,
    f1: (2 * matched) / (truth.areas.size + found.areas.size),
  };
}

/** `findObjects` with its defaults, against a field's published mask. `--data` is a folder with img2d.tif and mask2d.tif. */
export const findObjects: Experiment = async ({ data = neededFile('fields/nuclei') }) => {
  const scored = async (keepEdges: boolean): Promise<Record<string, number>> =>
    scoreOf(
      await objectsOf(`${data}/img2d.tif`, { masks: `${data}/mask2d.tif`, keepEdges }),
      await objectsOf(`${data}/img2d.tif`, { findObjects: true, keepEdges }),
    );
  return { 'without the edge': await scored(false), 'with the edge': await scored(true) };
};
