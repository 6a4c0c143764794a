import { assignClusters, type Clusters } from '@gsub/analysis';
import { clusterRows } from '@gsub/analysis/internal';
import { plural } from '@gsub/support/internal';
import { CLUSTERS } from '../../stored/schemas.js';
import type { NewColumn } from '../../table/table.js';
import type { Stage } from './stage.js';

const columnsOf = (values: Int32Array): NewColumn[] => [
  { name: 'cluster', meaning: 'Its cluster, numbered from 0 with the largest first', values },
];

export const cluster: Stage<Clusters> = {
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
    const { clusters, assigned } = clusterRows(table.rows('embedding'), { count, seed: flags.seed });
    if (count && clusters.count < count)
      note(`Made ${plural(clusters.count, 'cluster')}, since only so many images differ.`);
    options.onProgress?.({ stage: 'clustering', done: 1, total: 1 });
    return { fitted: clusters, columns: columnsOf(assigned) };
  },
  apply: async (clusters, { table }) => columnsOf(assignClusters(clusters, table.rows('embedding'))),
};
