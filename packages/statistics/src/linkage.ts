/** A branch of a tree. A leaf has one item and no parts. */
export interface Merge {
  /** Its items, in the tree's order. */
  readonly items: readonly number[];
  readonly height: number;
  readonly parts: readonly Merge[];
}

/** Joins the two nearest branches, by the mean distance between their items, until one is left (UPGMA). */
export function averageLinkage(distances: readonly (readonly number[])[]): Merge {
  const between = distances.map((row) => [...row]);
  const branches = new Map(
    distances.map((_, item): [number, Merge] => [item, { items: [item], height: 0, parts: [] }]),
  );
  while (branches.size > 1) {
    const open = [...branches.keys()];
    let [a, b] = open;
    for (const i of open) for (const j of open) if (i < j && between[i][j] < between[a][b]) [a, b] = [i, j];
    const parts = [a, b].map((key) => branches.get(key) as Merge);
    const [left, right] = parts.map(({ items }) => items);
    branches.set(a, { items: [...left, ...right], height: between[a][b], parts });
    branches.delete(b);
    for (const other of open) {
      between[a][other] =
        (left.length * between[a][other] + right.length * between[b][other]) / (left.length + right.length);
      between[other][a] = between[a][other];
    }
  }
  return branches.get(0) as Merge;
}
