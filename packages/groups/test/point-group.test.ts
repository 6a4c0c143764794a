import { cyclic, dihedral, e2, p4m } from '@gsub/groups';
import { expect, test } from 'vitest';

const times = (a, b) =>
  a.map((row) => b.map((_, j) => row.reduce((sum, entry, k) => sum + entry * b[k][j], 0)));
const errorOf = (a, b) =>
  Math.max(...a.flatMap((row, i) => row.map((entry, j) => Math.abs(entry - b[i][j]))));

function irreduciblesOf(H) {
  const all = Array.from({ length: (H.orientations >> 1) + 1 }, (_, frequency) => H.irreducible(frequency));
  return [
    ...all,
    ...all.flatMap((rho, frequency) =>
      H.hasReflections && rho[0].length === 1 ? [H.irreducible(frequency, true)] : [],
    ),
  ];
}

test.each([cyclic(1), cyclic(5), cyclic(8), dihedral(3), dihedral(8)])(
  'the representations of %s multiply as its members do',
  (H) => {
    for (const rho of [H.matrices, H.regular(), ...irreduciblesOf(H)]) {
      const errors = H.table.flatMap((products, a) =>
        products.map((product, b) => errorOf(times(rho[a], rho[b]), rho[product])),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-12);
    }
    // Over the reals, a rotation's two-dimensional representation comes once in the regular one, and a dihedral group's twice.
    const sizes = irreduciblesOf(H).map((rho) => rho[0].length ** (H.hasReflections ? 2 : 1));
    expect(sizes.reduce((a, b) => a + b)).toBe(H.order);
  },
);

test('its members are the rotations and reflections of the other groups', () => {
  const H = dihedral(8);
  expect(H.indexOf(e2([8, 8]).element({ rotate: 45, flip: true }).matrix)).toBe(9);
  for (const matrix of p4m([8, 8]).fibre.matrices) expect(H.matrices[H.indexOf(matrix)]).toEqual(matrix);
  expect([H.contains(cyclic(4)), H.contains(cyclic(16)), cyclic(8).contains(H)]).toEqual([
    true,
    false,
    false,
  ]);
});
