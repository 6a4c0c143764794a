// Small experiments that are drawn from the wells of generated plates. The plates are explored once.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { batchCorrector, clusterRows, fitBatch } from '@gsub/analysis/internal';
import { type Analysis, analyse, type Condition, type Objects } from '@gsub/comparison/internal';
import { type TreatedWell, writePlates } from '@gsub/datasets/node/internal';
import { explore } from '@gsub/runs';
import { objectsOf, readExplored } from '@gsub/runs/node/results/internal';
import { groupBy, joinRows, range, rowsOf } from '@gsub/support/internal';

export interface Well {
  readonly plate: string;
  readonly treatment: string;
  readonly objects: readonly number[];
}

export interface Screen {
  readonly objects: Objects;
  readonly wells: readonly Well[];
}

const called = ({ conditions }: Objects, name: string): Condition =>
  conditions.find((own) => own.name === name) as Condition;

export async function screenOf(
  folder: string,
  wells: readonly TreatedWell[],
  seed: string,
  sites: number,
): Promise<Screen> {
  const [images, masks, table, out] = ['images', 'masks', 'map.csv', 'run'].map((name) => join(folder, name));
  if (!existsSync(table)) await writePlates(folder, wells, sites, seed);
  if (!existsSync(join(out, 'objects.npz')))
    await explore(images, { masks, table, out, steps: 0, resume: true });
  const objects = objectsOf((await readExplored(out, 'compare')).table);
  const [plates, names, treatments] = ['plate', 'well', 'treatment'].map(
    (name) => called(objects, name).cells,
  );
  const members = groupBy(range(objects.count), (object) => `${plates[object]} ${names[object]}`);
  return {
    objects,
    wells: [...members.values()].map((own) => ({
      plate: plates[own[0]],
      treatment: treatments[own[0]],
      objects: own,
    })),
  };
}

export interface TrialOptions {
  readonly replicate?: string;
  /** Cluster the trial's own objects, as a run on only these wells would. With `'corrected'`, take out the plates first. */
  readonly clusters?: 'own' | 'corrected';
  /** Leave out the embedding and the clusters. */
  readonly measuresAlone?: boolean;
}

function corrected(
  rows: readonly Float32Array[],
  plates: readonly string[],
  groups: readonly string[],
): Float32Array[] {
  const samples = [...groupBy(rows.keys(), (i) => plates[i])].map(([plate, own]) => {
    const [controls, others] = ['control', 'group'].map((side) =>
      own.filter((i) => groups[i] === side).map((i) => rows[i]),
    );
    return { plate, controls, others };
  });
  const [reference, ...rest] = samples.sort((a, b) => b.controls.length - a.controls.length);
  const correctors = new Map(
    rest.map((own) => [own.plate, batchCorrector(fitBatch(own, reference), rows[0].length)]),
  );
  return rows.map((row, i) => correctors.get(plates[i])?.(row) ?? row);
}

/** Compares some wells with others. */
export function trial(
  { objects: all }: Screen,
  group: readonly Well[],
  control: readonly Well[],
  options: TrialOptions = {},
): Promise<Analysis> {
  const { replicate = 'well', clusters, measuresAlone } = options;
  const sides = [group, control].map((wells) => wells.flatMap((well) => well.objects));
  const chosen = sides.flat();
  const by = {
    name: 'group',
    cells: sides.flatMap((own, side) => own.map(() => (side === 0 ? 'group' : 'control'))),
  };
  const conditions = ['plate', 'well', 'field'].map((name) => ({
    name,
    cells: chosen.map((object) => called(all, name).cells[object]),
  }));
  const everyRow = rowsOf(all.embedding.values, all.count);
  const rows = chosen.map((object) => everyRow[object]);
  const moved = clusters === 'corrected' ? corrected(rows, conditions[0].cells, by.cells) : rows;
  const cluster = measuresAlone
    ? new Int32Array(chosen.length)
    : clusters
      ? clusterRows(moved, {}).assigned
      : Int32Array.from(chosen, (object) => all.cluster[object]);
  const objects: Objects = {
    count: chosen.length,
    conditions,
    measures: all.measures.map((measure) => ({
      ...measure,
      values: chosen.map((object) => measure.values[object]),
    })),
    embedding: measuresAlone
      ? { values: new Float32Array(), headings: [] }
      : {
          ...all.embedding,
          values: joinRows(Float32Array, moved),
          uncorrected: moved === rows ? undefined : joinRows(Float32Array, rows),
        },
    cluster,
    clusterWords: range(Math.max(...cluster) + 1).map(() => ''),
  };
  return analyse(
    objects,
    { by, control: 'control', replicate: called(objects, replicate), seed: 0 },
    { note() {} },
  );
}
