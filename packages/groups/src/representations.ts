import type { Fibre } from './fibre.js';
import { identityMatrix, type Matrix, multiply, trace } from './matrix.js';

/** One matrix for each member of a fibre or a point group, with ρ(a)·ρ(b) = ρ(a·b). A fibre's have whole numbers. */
export type Representation = readonly Matrix[];

/** The action on the cosets of `subgroup`, without the constant part: in the basis eᵢ − e₀. */
function reducedCosetAction(fibre: Fibre, subgroup: readonly number[]): Representation {
  const leader = (a: number): number => Math.min(...subgroup.map((h) => fibre.table[a][h]));
  const [, ...others] = new Set(fibre.matrices.map((_, a) => leader(a)));
  return fibre.table.map((row) =>
    others.map((i) => others.map((j) => Number(leader(row[j]) === i) - Number(leader(row[0]) === i))),
  );
}

/** The action of a volume's fibre within each plane of two axes that it keeps. */
function inPlanes({ matrices }: Fibre): Representation[] {
  return (matrices[0].length === 3 ? [0, 1, 2] : [])
    .filter((axis) => matrices.every((matrix) => matrix[axis].every((entry, j) => j === axis || entry === 0)))
    .map((axis) => matrices.map((matrix) => matrix.toSpliced(axis, 1).map((row) => row.toSpliced(axis, 1))));
}

/** A character has norm 1 where it is irreducible, and 2 where it splits only over the complex numbers. */
function isIrreducible(rho: Representation): boolean {
  const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
  const norm = mean(rho.map((matrix) => trace(matrix) ** 2));
  return norm === 1 || (norm === 2 && mean(rho.map((matrix) => trace(multiply(matrix, matrix)))) === 0);
}

/**
 * The real irreducible representations of a fibre, smallest first. They are found among the signs, the fibre's
 * own matrices and its small coset actions, which is enough for every fibre in one or two dimensions and for the cube's with its subgroups.
 * @example
 * const { length } = representations(p4m([8, 8]).fibre); // 5
 */
export function representations(fibre: Fibre): Representation[] {
  const ofIndex = (index: number): Representation[] =>
    fibre
      .subgroups()
      .filter((subgroup) => subgroup.length * index === fibre.order)
      .map((subgroup) => reducedCosetAction(fibre, subgroup));
  const signs = [fibre.matrices.map(() => identityMatrix(1)), ...ofIndex(2)];
  const twisted = [fibre.matrices, ...inPlanes(fibre), ...ofIndex(3), ...ofIndex(4)].flatMap((rho) =>
    signs.map((sign) => rho.map((matrix, a) => matrix.map((row) => row.map((v) => v * sign[a][0][0] + 0)))),
  );
  const byCharacter = new Map<string, Representation>();
  for (const rho of [...signs, ...twisted].filter(isIrreducible)) {
    const character = rho.map(trace).join();
    if (!byCharacter.has(character)) byCharacter.set(character, rho);
  }
  // There is one real irreducible for each conjugacy class joined with the class of its inverses.
  const expected = fibre
    .conjugacyClasses()
    .filter((members) => members.every((a) => fibre.inverses[a] >= members[0]));
  if (byCharacter.size !== expected.length) {
    throw new RangeError(`representations: found ${byCharacter.size} of this fibre's ${expected.length}.`);
  }
  return [...byCharacter.values()].sort((a, b) => a[0].length - b[0].length);
}
