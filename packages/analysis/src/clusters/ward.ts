import { range } from '@gsub/support/internal';

/** Ward's hierarchy, by chains of nearest neighbours. It returns what cuts it into a number of clusters. */
export function ward(rows: readonly ArrayLike<number>[]): (clusters: number) => Int32Array {
  const size = rows[0].length;
  const centres = new Float32Array(rows.length * size);
  for (const [i, row] of rows.entries()) centres.set(row, i * size);
  const counts = new Float64Array(rows.length).fill(1);
  const cost = (a: number, b: number): number => {
    let sum = 0;
    for (let p = 0; p < size; p++) sum += (centres[a * size + p] - centres[b * size + p]) ** 2;
    return (sum * (counts[a] * counts[b])) / (counts[a] + counts[b]);
  };
  const active = range(rows.length);
  const merges: { a: number; b: number; cost: number }[] = [];
  const chain: number[] = [];
  while (active.length > 1) {
    if (chain.length === 0) chain.push(active[0]);
    const a = chain[chain.length - 1];
    const previous = chain[chain.length - 2] ?? -1;
    let b = previous;
    let least = previous < 0 ? Infinity : cost(a, previous);
    for (const other of active) {
      const value = other === a ? Infinity : cost(a, other);
      if (value < least) [b, least] = [other, value];
    }
    if (b !== previous) {
      chain.push(b);
      continue;
    }
    chain.length -= 2;
    merges.push({ a, b, cost: least });
    for (let p = 0; p < size; p++)
      centres[a * size + p] =
        (counts[a] * centres[a * size + p] + counts[b] * centres[b * size + p]) / (counts[a] + counts[b]);
    counts[a] += counts[b];
    active.splice(active.indexOf(b), 1);
  }
  merges.sort((x, y) => x.cost - y.cost);
  return (clusters) => {
    const parents = range(rows.length);
    const rootOf = (index: number): number => {
      let root = index;
      while (parents[root] !== root) root = parents[root] = parents[parents[root]];
      return root;
    };
    for (const { a, b } of merges.slice(0, Math.max(0, rows.length - clusters)))
      parents[rootOf(b)] = rootOf(a);
    const numbers = new Map<number, number>();
    return Int32Array.from(rows, (_, i) => {
      if (!numbers.has(rootOf(i))) numbers.set(rootOf(i), numbers.size);
      return numbers.get(rootOf(i)) as number;
    });
  };
}
