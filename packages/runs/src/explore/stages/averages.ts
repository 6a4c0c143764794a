// The mean of each cluster's objects, and of each label's, with every object in its own pose's frame.

import type { Templates } from '@gsub/poses';
import { motionsOf } from '@gsub/poses/internal';
import { centred, toFrame } from '@gsub/subsampling';
import { rowsOf, sizeOf, spaced } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { mapImages, takeRows } from '../../jobs/batches.js';
import { poseOfRow } from '../../poses.js';
import { membersOf } from '../portraits.js';
import { cluster } from './cluster.js';
import { pose } from './pose.js';
import type { Stage, Subject } from './stage.js';

const MOST_AVERAGED = 500;
const MOST_LABELS = 200;

/** One image after another. */
type Averages = Float32Array;

async function averagesOf(
  groups: readonly (readonly number[])[],
  { images, table, options, fittedBy }: Subject,
): Promise<Averages> {
  const group = motionsOf((fittedBy(pose) as Templates).group, images.shape);
  const rows = table.rows('pose');
  const averages = new Float32Array(groups.length * sizeOf(images.shape));
  for (const [index, sum] of rowsOf(averages, groups.length).entries()) {
    const chosen = spaced(groups[index], MOST_AVERAGED);
    const waiting = chosen.map((object) => poseOfRow(group, rows[object]));
    const shareOf = (batch: tf.Tensor): tf.Tensor =>
      tf.tidy(() => {
        const count = batch.shape[0];
        const views = toFrame(batch, centred({ group, poses: waiting.splice(0, count) }));
        return tf.matMul(tf.fill([1, count], 1 / chosen.length), tf.reshape(views, [count, -1]));
      });
    const shares = mapImages('', images.select(chosen), (batch) => takeRows(shareOf(batch)), {
      signal: options.signal,
    });
    for await (const share of shares) for (let i = 0; i < sum.length; i++) sum[i] += share[i];
    options.onProgress?.({ stage: 'averaging', done: index + 1, total: groups.length });
  }
  return averages;
}

const COMMON = { method: 'aligned mean', version: 1, scope: 'batch', settings: (): object => ({}) } as const;

export const clusterAverages: Stage<Averages> = {
  ...COMMON,
  name: 'cluster-averages',
  needs: ['cluster'],
  async fit(subject) {
    const members = membersOf(
      subject.table.values<Int32Array>('cluster'),
      subject.fittedBy(cluster)?.count ?? 0,
    );
    return { fitted: await averagesOf(members, subject) };
  },
};

export const labelAverages: Stage<Averages> = {
  ...COMMON,
  name: 'label-averages',
  needs: ['pose', 'labels'],
  async fit(subject) {
    const { labels, classes = [] } = subject.images;
    // Only a run's folder shows them.
    if (!labels || classes.length > MOST_LABELS || subject.options.out === undefined) return {};
    return { fitted: await averagesOf(membersOf(labels, classes.length), subject) };
  },
};
