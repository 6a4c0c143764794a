import { cubeMirror, Group, groupNames, representations } from '@gsub/groups';
import { expect, test } from 'vitest';
import { allGroups, named } from '../../../test/groups.js';
import { multiply } from '../src/matrix.js';

// From GAP 4.12.1, given each fibre's matrices: Size, the number of subgroups, and the sizes of ConjugacyClasses.
const GAP = {
  p1: [1, 1, [1]],
  p2: [2, 2, [1, 1]],
  pm: [2, 2, [1, 1]],
  cm: [2, 2, [1, 1]],
  pmm: [4, 5, [1, 1, 1, 1]],
  cmm: [4, 5, [1, 1, 1, 1]],
  p4: [4, 3, [1, 1, 1, 1]],
  p4m: [8, 10, [1, 1, 2, 2, 2]],
  p3: [3, 2, [1, 1, 1]],
  p3m1: [6, 6, [1, 2, 3]],
  p31m: [6, 6, [1, 2, 3]],
  p6: [6, 4, [1, 1, 1, 1, 1, 1]],
  p6m: [12, 16, [1, 1, 2, 2, 3, 3]],
  line: [1, 1, [1]],
  lineMirror: [2, 2, [1, 1]],
  volume: [1, 1, [1]],
  cube: [24, 30, [1, 3, 6, 6, 8]],
  cubeMirror: [48, 98, [1, 1, 3, 3, 6, 6, 6, 6, 8, 8]],
};

test('each group knows its name', () => {
  expect(allGroups(2).map((G) => G.name)).toEqual(groupNames);
});

test.each(named(allGroups(2)))('the fibre of %s agrees with GAP', (_, { name, fibre }) => {
  const classSizes = fibre.conjugacyClasses().map((members) => members.length);
  expect([fibre.order, fibre.subgroups().length, classSizes.sort((a, b) => a - b)]).toEqual(GAP[name]);
});

test.each(named(allGroups(2)))(
  'the representations of %s are homomorphisms that span its functions',
  (_, { fibre }) => {
    let dimensions = 0;
    for (const rho of representations(fibre)) {
      const products = rho.map((a) => rho.map((b) => multiply(a, b).join()));
      expect(products).toEqual(fibre.table.map((row) => row.map((ab) => rho[ab].join())));
      const norm = rho.reduce((sum, m) => sum + m.reduce((t, row, i) => t + row[i], 0) ** 2, 0) / fibre.order;
      dimensions += rho[0].length ** 2 / norm;
    }
    expect(dimensions).toBe(fibre.order);
  },
);

test("every subgroup of the cube's symmetries has its representations", () => {
  const { fibre, shape } = cubeMirror([2, 2, 2]);
  for (const members of fibre.subgroups()) {
    const part = Group.of(
      members.map((h) => fibre.matrices[h]),
      shape,
    ).fibre;
    const normOf = (rho) =>
      rho.reduce((sum, m) => sum + m.reduce((t, row, i) => t + row[i], 0) ** 2, 0) / part.order;
    expect(representations(part).reduce((sum, rho) => sum + rho[0].length ** 2 / normOf(rho), 0)).toBe(
      part.order,
    );
  }
});
