import { principalCoordinates } from '@gsub/analysis';
import type { AnySet } from '@gsub/datasets/internal';
import type { Cell, Section } from '@gsub/report';
import { argMax, gridOf, plural, range } from '@gsub/support/internal';
import { collect, first } from '../jobs/batches.js';
import { rowsFrom, segmentsOf } from '../jobs/images.js';
import { codesOf } from '../jobs/measure.js';
import { colourSegments } from '../jobs/palette.js';
import { probabilitiesOf } from '../jobs/predict.js';
import type { Network, With } from '../kinds/network.js';
import type { Watch } from '../options/common.js';
import { inputsOf, SHOWN } from './pictures.js';

/** The first few images, over whatever each network makes of them. */
export async function outputRows(
  networks: readonly Network[],
  all: AnySet,
  alpha: boolean,
  classes: readonly string[],
): Promise<Cell[][]> {
  const set = first(all, SHOWN);
  const grid = gridOf(set.shape);
  const inputs = inputsOf(set, alpha);
  const rows: Cell[][] = [['input', ...inputs]];
  const addSegments = (title: string, items: readonly Uint8Array[]): number =>
    rows.push([
      title,
      ...items.map((segments) => ({ shape: [...grid, 3], values: colourSegments(segments), title })),
    ]);
  for (const network of networks) {
    if (network.reconstruct) {
      const made = await collect(rowsFrom('', network.reconstruct, set));
      rows.push([
        network.title,
        ...made.map((values) => ({ shape: set.shape, values, title: 'reconstruction', alpha })),
      ]);
    }
    if (network.segment) {
      if (set.segments) addSegments('true segments', range(set.count).map(set.segments));
      addSegments('segments', await collect(segmentsOf(network as With<'segment'>, set)));
    } else if (network.maps) {
      const made = await collect(rowsFrom('', network.maps, set));
      rows.push([
        'output',
        ...made.map((values) => ({ shape: [...grid, network.outputs as number], values })),
      ]);
    }
    if (network.predict) {
      const found = await probabilitiesOf(network as With<'predict'>, set);
      rows.push(
        ['label', ...found.map((_, i) => set.classes?.[set.labels?.[i] as number])],
        ['predicted', ...found.map((row) => classes[argMax(row)])],
        ['probability', ...found.map((row) => row[argMax(row)].toFixed(2))],
      );
    }
  }
  return rows;
}

export async function hardest(
  network: Network,
  set: AnySet,
  alpha: boolean,
  errors: readonly number[],
): Promise<Section> {
  const worst = set.select(range(set.count).sort((a, b) => errors[b] - errors[a]));
  return {
    title: 'Hardest images',
    text: 'Those with the largest error, which is where oddities show up.',
    rows: await outputRows([network], worst, alpha, []),
  };
}

export async function codeMap(
  network: With<'encode'>,
  all: AnySet,
  alpha: boolean,
  watch: Watch,
): Promise<Section> {
  const set = first(all, 1000);
  const points = principalCoordinates((await codesOf(network, set, { ...watch, threads: 1 })).rows(), 2);
  return {
    title: 'Map of the codes',
    text: `${plural(set.count, 'image')} by the two main directions of their codes, one shown in each cell. Point at one for its name.`,
    map: inputsOf(set, alpha).map((picture, index) => ({ ...picture, at: points[index] })),
  };
}
