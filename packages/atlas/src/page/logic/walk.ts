import type { AtlasData } from '../../data/atlas-data.js';

/** The next cluster with objects to label: a later part of the same parent, or else of one further up. Empty at the end. */
export async function nextPath(data: Pick<AtlasData, 'branch'>, path: readonly number[]): Promise<number[]> {
  if (path.length === 0) return [];
  const parent = path.slice(0, -1);
  const next = (await data.branch(parent)).parts.find(
    ({ place, unlabelled }) => place > path[parent.length] && unlabelled > 0,
  );
  return next ? [...parent, next.place] : nextPath(data, parent);
}
