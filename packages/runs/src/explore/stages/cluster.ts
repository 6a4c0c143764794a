import type { Clusters } from '@gsub/analysis';
import { clusterRows, finerLevels, nearestPrototypes } from '@gsub/analysis/internal';
import { plural } from '@gsub/support/internal';
import { CLUSTERS } from '../../stored/schemas.js';
import type { NewColumn } from '../../table/table.js';
import type { Stage } from './stage.js';

/** `finer` has each prototype's cluster at each of `LEVELS`. Runs of format 2 have none. */
type Tree = Clusters & { readonly finer?: readonly (readonly number[])[] };

const LEVELS = [
  { name: 'cluster_medium', meaning: 'Its part of its cluster. There are about three times as many.' },
  { name: 'cluster_fine', meaning: 'Its part of its `cluster_medium`' },
];

/** `nearest` has each object's prototype. */
const columnsOf = ({ owners, finer = [] }: Tree, nearest: Int32Array): NewColumn[] => [
  {
    name: 'cluster',
    meaning: 'Its cluster, numbered from 0 with the largest first',
    values: nearest.map((prototype) => owners[prototype]),
  },
  ...finer.map((own, level) => ({ ...LEVELS[level], values: nearest.map((prototype) => own[prototype]) })),
];

export const cluster: Stage<Tree> = {
  name: 'cluster',
  method: 'neighbour graph',
  version: 1,
  needs: ['embed', 'correct'],
  scope: 'model',
  schema: CLUSTERS,
  settings: ({ clusters = 'auto', seed }) => ({ clusters, seed }),
  async fit({ table, flags, options, note }) {
    const count = flags.clusters === 'auto' ? undefined : flags.clusters;
    options.onProgress?.({ stage: 'clustering', done: 0, total: 1 });
    const rows = table.rows('embedding');
    const { clusters, nearest } = clusterRows(rows, { count, seed: flags.seed });
    if (count && clusters.count < count)
      note(`Made ${plural(clusters.count, 'cluster')}, since only so many images differ.`);
    const tree = { ...clusters, finer: finerLevels(clusters, rows[0].length, LEVELS.length) };
    options.onProgress?.({ stage: 'clustering', done: 1, total: 1 });
    return { fitted: tree, columns: columnsOf(tree, nearest) };
  },
  apply: async (tree, { table }) =>
    columnsOf(tree, nearestPrototypes(tree.prototypes, table.rows('embedding'))),
};
