import { range, unpack } from '@gsub/support/internal';
import type { Clusters } from './clusters.js';
import { ward } from './ward.js';

/** Each level has about this many times the clusters of the one before. */
const BRANCHES = 3;
/** A prototype stands for about four objects or more, so that no cluster is of a handful. */
const FEWEST_PROTOTYPES = 3;

/**
 * Finer clusters that nest within these, by Ward's method on each one's prototypes. Each level has every prototype's cluster,
 * numbered in the order of the clusters above.
 */
export function finerLevels(
  { count, prototypes, owners }: Clusters,
  dimensions: number,
  levels: number,
): number[][] {
  const rows = unpack('clusters', prototypes, dimensions);
  const branches = range(count).map((cluster) => range(rows.length).filter((i) => owners[i] === cluster));
  const cuts = branches.map((members) =>
    members.length > 1 ? ward(members.map((i) => rows[i])) : () => [0],
  );
  const found = [[...owners]];
  for (const level of range(levels, 1)) {
    const parts = owners.map(() => 0);
    for (const [cluster, members] of branches.entries()) {
      const wanted = Math.round(
        (Math.max(count, BRANCHES) * BRANCHES ** level * members.length) / rows.length,
      );
      const own = cuts[cluster](
        Math.max(1, Math.min(wanted, Math.floor(members.length / FEWEST_PROTOTYPES))),
      );
      for (const [place, i] of members.entries()) parts[i] = own[place];
    }
    const keys = parts.map((part, i) => found[level - 1][i] * rows.length + part);
    const order = [...new Set(keys)].sort((a, b) => a - b);
    found.push(keys.map((key) => order.indexOf(key)));
  }
  return found.slice(1);
}
