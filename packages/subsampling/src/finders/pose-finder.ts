import type { Domain, Element, Group } from '@gsub/groups';
import { peek } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';

/** A batch in memory: `values` has `shape`, which is that of images or of a feature map as `domain` says. */
export interface Views {
  readonly group: Group;
  readonly domain: Domain;
  readonly shape: readonly number[];
  readonly values: Float32Array;
}

/**
 * Says where each item is: the indices in the group of its best poses, several where they tie.
 *
 * A finder only ever sees one view of an item, the same bytes however the item was placed. So any finder gives
 * exactly equivariant poses, provided that it is deterministic and treats each item alone.
 */
export type PoseFinder = ((views: Views) => number[][] | Promise<number[][]>) & {
  /** What lets it serve `e2` and `e3`: each item's pose, at any angle and any part of a pixel. */
  readonly anyAngle?: (views: Views) => Element[] | Promise<Element[]>;
  /** How sure each pose is, from 0 to 1. */
  readonly confidence?: (views: Views) => number[];
  /** Whether it needs the middle to stay put. Its poses are then exact only under turns and flips about the middle. */
  readonly centred?: boolean;
};

export const itemsOf = ({ shape, values }: Views): Float32Array[] => {
  const size = values.length / shape[0];
  return Array.from({ length: shape[0] }, (_, i) => values.subarray(i * size, (i + 1) * size));
};

/** Scores this close to the best, relatively, differ by rounding alone. */
const TIE = 1e-6;

export function bestIndices(scores: Float32Array | Float64Array, tolerance: number = TIE): number[] {
  let best = -Infinity;
  for (let i = 0; i < scores.length; i++) if (scores[i] > best) best = scores[i];
  const threshold = Number.isFinite(best) ? best - tolerance * Math.abs(best) : best;
  const indices: number[] = [];
  for (let i = 0; i < scores.length; i++) if (scores[i] >= threshold) indices.push(i);
  // All NaN: the weights behind the score have diverged, which the loss will report.
  return indices.length > 0 ? indices : [0];
}

/**
 * The paper's equation 7: the element where the L1 norm over channels is largest.
 * @example
 * const { poses } = await findFrames(map, G, { finder: strongest });
 */
export function strongest(views: Views): number[][] {
  const { group, domain, shape } = views;
  const channels = shape[shape.length - 1];
  const { order } = group.fibre;
  return itemsOf(views).map((item) => {
    const norms = new Float64Array(item.length / channels);
    for (let site = 0, i = 0; site < norms.length; site++) {
      for (let c = 0; c < channels; c++) norms[site] += Math.abs(item[i++]);
    }
    const sites = bestIndices(norms);
    return domain === 'group'
      ? sites
      : sites.flatMap((site) => group.fibre.matrices.map((_, h) => site * order + h));
  });
}

/**
 * The finder that maximises `score`, which takes a batch and returns [batch, ...group.shape, fibre].
 * @example
 * const brightest = byScore((values) => tf.max(values, -1));
 * const { poses } = await findFrames(map, G, { finder: brightest });
 */
export function byScore(score: (values: tf.Tensor, group: Group) => tf.Tensor): PoseFinder {
  return async ({ group, shape, values }) => {
    const scores = tf.tidy(() => score(tf.tensor(values, [...shape]), group));
    try {
      if (scores.size !== shape[0] * group.order) {
        throw new RangeError(
          `byScore: expected ${group.order} scores for each item, but got the shape [${scores.shape}].`,
        );
      }
      return await peek(tf, scores, (all) =>
        itemsOf({ group, domain: 'group', shape, values: all }).map((item) => bestIndices(item)),
      );
    } finally {
      scores.dispose();
    }
  };
}
