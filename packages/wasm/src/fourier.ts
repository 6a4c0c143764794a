import { type Fibre, type Representation, representations } from '@gsub/groups';

/**
 * The Fourier transform over a fibre, fitted to one of the addition networks in assembly/butterflies.ts.
 *
 * For y(h) = Σ_f u(h·f)·v(f), write Û = Σ_a u(a)·ρ(a) and V̂ = Σ_f v(f)·ρ(f⁻¹) for an irreducible ρ. Then Ŷ = Û·V̂,
 * and each row of that product is one small GEMM: 12 products in all for p4m in place of 64, and 6 for p4 in place of 16.
 */
export interface Fourier {
  /** The fibre's members in the order that the network takes them. */
  readonly members: readonly number[];
  readonly cyclic: boolean;
  /** Components from `first` on. Output component j takes input component k with the filter Σ_f weights[k][j][f]·v(f). */
  readonly blocks: readonly {
    readonly first: number;
    readonly weights: readonly (readonly (readonly number[])[])[];
  }[];
}

const NETWORKS = [
  { cyclic: false, rows: ['++', '+-'] },
  { cyclic: false, rows: ['++++', '+-+-', '++--', '+--+'] },
  { cyclic: true, rows: ['++++', '+-+-', '+0-0', '0+0-'] },
  {
    cyclic: false,
    rows: ['++++++++', '+-+-+-+-', '++--++--', '+--++--+', '+0+0-0-0', '0+0+0-0-', '0+0-0-0+', '+0-0-0+0'],
  },
];

/** Every way to list the fibre as products of generators, where bit i of a member's place says whether generator i is in it. */
function listings(fibre: Fibre): number[][] {
  let lists = [[0]];
  for (let size = 1; size < fibre.order; size *= 2) {
    lists = lists.flatMap((list) => fibre.table.map((row) => [...list, ...list.map((a) => row[a])]));
  }
  return lists.filter((list) => new Set(list).size === fibre.order);
}

/** The blocks, if the network's rows are, up to sign, the entries of rows of the irreducibles. */
function match(
  fibre: Fibre,
  irreducibles: Representation[],
  rows: number[][],
  members: number[],
): Fourier['blocks'] | undefined {
  const blocks: Fourier['blocks'][number][] = [];
  const candidates = irreducibles.flatMap((rho) => rho[0].map((_, i) => ({ rho, i })));
  for (let first = 0; first < rows.length; ) {
    const signOf = (rho: Representation, i: number, k: number): number =>
      [1, -1].find((sign) => members.every((a, place) => rho[a][i][k] === sign * rows[first + k]?.[place])) ??
      0;
    const found = candidates.find(({ rho, i }) => rho[0].every((_, k) => signOf(rho, i, k) !== 0));
    if (!found) return undefined;
    const signs = found.rho[0].map((_, k) => signOf(found.rho, found.i, k));
    // The rows are orthogonal, so the inverse transform is the transpose over their squared length.
    const length = rows[first].filter((entry) => entry !== 0).length;
    const weights = signs.map((from, k) =>
      signs.map((to, j) => fibre.inverses.map((f) => (from * to * found.rho[f][k][j]) / length)),
    );
    blocks.push({ first, weights });
    first += signs.length;
  }
  return blocks;
}

function search(fibre: Fibre): Fourier | undefined {
  const networks = NETWORKS.filter(({ rows }) => rows.length === fibre.order);
  const irreducibles = networks.length > 0 ? representations(fibre) : [];
  for (const { cyclic, rows } of networks) {
    const matrix = rows.map((row) => [...row].map((entry) => '-0+'.indexOf(entry) - 1));
    for (const members of listings(fibre)) {
      const blocks = match(fibre, irreducibles, matrix, members);
      if (blocks) return { members, cyclic, blocks };
    }
  }
  return undefined;
}

const known = new Map<string, Fourier | undefined>();

/** Undefined where no network fits: the trivial fibre, and those with third turns. */
export function fourierOf(fibre: Fibre): Fourier | undefined {
  const key = fibre.matrices.join(';');
  if (!known.has(key)) known.set(key, search(fibre));
  return known.get(key);
}
