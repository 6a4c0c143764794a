// What is told from each object's neighbours: its place on the map, how unusual it is, and whether it is a duplicate.
import { typicalDistance } from '@gsub/analysis';
import {
  closeGroups,
  fitMap,
  graphOf,
  type Landmarks,
  landmarksAmong,
  mapByUmapJs,
  type NeighbourGraph,
  outlierScores,
  placeOnMap,
} from '@gsub/analysis/internal';
import type { Templates } from '@gsub/poses';
import { Random } from '@gsub/random';
import { nthLeast } from '@gsub/support/internal';
import { embeddingsWithin } from '../../kinds/copies.js';
import { shareReporter } from '../../options/common.js';
import type { NewColumn } from '../../table/table.js';
import { pose } from './pose.js';
import type { Stage, Subject } from './stage.js';

/** A batch whose median outlier score is above this is not like the run's objects, whose median is 1. */
const FOREIGN = 1.5;

function duplicateColumn(
  rows: readonly Float32Array[],
  graph: NeighbourGraph,
  { fittedBy, note }: Subject,
): NewColumn {
  const within = embeddingsWithin((fittedBy(pose) as Templates).group);
  const groups = closeGroups(rows, graph, within * typicalDistance(rows));
  if (groups[0]?.length === rows.length)
    note('All the images are alike. See how they were read, in the atlas.');
  const values = new Int32Array(rows.length).fill(-1);
  for (const [number, members] of groups.entries()) for (const object of members) values[object] = number;
  return { name: 'duplicate', meaning: 'Its group of duplicates, the tightest first', values, files: [] };
}

const mapColumns = (map: Float32Array, outlier: Float32Array): NewColumn[] => [
  { name: 'map', meaning: 'Its place on a UMAP of the embedding', headings: ['map_x', 'map_y'], values: map },
  {
    name: 'outlier',
    meaning: 'The mean distance to its 14 nearest neighbours, over the median of that',
    values: outlier,
  },
];

type Layout = (
  rows: readonly Float32Array[],
  random: Random,
  onShare: (share: number) => void,
  graph: NeighbourGraph,
) => Promise<{ map: Float32Array; landmarks: Landmarks }>;

const stageWith = (method: string, layOut: Layout): Stage<Landmarks> => ({
  name: 'map',
  method,
  version: 1,
  needs: ['embed', 'correct'],
  scope: 'run',
  settings: ({ seed }) => ({ seed }),
  async fit(fitting) {
    const { table, flags, options } = fitting;
    const rows = table.rows('embedding');
    const random = new Random(flags.seed).fork('map');
    const graph = await graphOf(rows, random, shareReporter('finding neighbours', options));
    const { map, landmarks } = await layOut(
      rows,
      random,
      shareReporter('laying out the map', options),
      graph,
    );
    return {
      fitted: landmarks,
      columns: [...mapColumns(map, outlierScores(graph)), duplicateColumn(rows, graph, fitting)],
    };
  },
  async apply(landmarks, subject) {
    const { table, options, note } = subject;
    const rows = table.rows('embedding');
    const graph = await graphOf(rows, new Random('batch'), shareReporter('finding neighbours', options));
    const { map, outlier } = await placeOnMap(landmarks, rows, shareReporter('placing on the map', options));
    const median = nthLeast(outlier.slice(), outlier.length >> 1);
    if (median > FOREIGN)
      note(
        `These objects are ${median.toFixed(1)} times as far from the run's as those are from one another, so their places, clusters and guesses are doubtful. Was the magnification, staining or exposure the same?`,
      );
    return [...mapColumns(map, outlier), duplicateColumn(rows, graph, subject)];
  },
});

export const map: Stage<Landmarks> = stageWith('umap', fitMap);

export const mapOfFormat2: Stage<Landmarks> = stageWith('umap-js', async (rows, random, onShare, graph) => {
  const places = rows.length > 1 ? await mapByUmapJs(rows, graph, random, onShare) : new Float32Array(2);
  return { map: places, landmarks: await landmarksAmong(rows, places) };
});
