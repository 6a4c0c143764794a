import { Chain, cm, Group, line, p1, p3m1, p4, p4m, p6, p31m, pmm } from '@gsub/groups';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allGroups, named } from '../../../test/groups.js';

const holds = (property) => fc.assert(property, { seed: 1, numRuns: 30 });
const elementOf = (G) => fc.nat(G.order - 1).map((index) => G.at(index));

describe.each(named([...allGroups(12), pmm([12, 24])]))('%s', (_, G) => {
  const g = elementOf(G);

  test('is a group that acts on its grid', () => {
    holds(
      fc.property(g, g, g, (a, b, c) => {
        expect(G.mul(G.mul(a, b), c)).toEqual(G.mul(a, G.mul(b, c)));
        expect(G.mul(a, G.identity)).toEqual(a);
        expect(G.mul(G.inverse(a), a)).toEqual(G.identity);
        expect(G.apply(G.mul(a, b), c.shift)).toEqual(G.apply(a, G.apply(b, c.shift)));
        expect(G.at(G.indexOf(a))).toEqual(a);
      }),
    );
  });

  test('splits into the cosets of any subgroup', () => {
    const subgroups = fc
      .tuple(fc.constantFrom(1, 2, 3, 4), fc.constantFrom(...G.fibre.subgroups()))
      .map(([stride, members]) => G.subgroup({ stride, fibre: members.map((h) => G.fibre.matrices[h]) }));
    holds(
      fc.property(subgroups, g, fc.nat(), (K, a, index) => {
        const { representative, rest } = K.split(a);
        expect(K.has(rest)).toBe(true);
        expect(G.mul(representative, rest)).toEqual(a);
        expect(K.split(G.mul(a, K.at(index % K.order))).representative).toEqual(representative);
        const section = G.cosets(K).map((p) => G.indexOf(p));
        expect(section).toHaveLength(G.order / K.order);
        expect(section).toContain(G.indexOf(representative));
      }),
    );
  });

  test('joins the digits of a chain back into the element', () => {
    const chain = new Chain(G, [
      { stride: 2 },
      { stride: 3, fibre: [] },
      { stride: G.shape.map((n) => n / 6) },
    ]);
    holds(
      fc.property(g, (a) => {
        const { cosets, rest } = chain.split(a);
        expect(rest).toEqual(G.identity);
        expect(chain.join(cosets)).toEqual(a);
        expect(cosets.every((coset, layer) => chain.groups[layer].has(coset))).toBe(true);
      }),
    );
  });
});

test('cosets are right where a turn changes the lattice of unequal strides', () => {
  const G = p4([6, 6]);
  const K = G.subgroup({ stride: [2, 3], fibre: 'p2' });
  const section = G.cosets(K);
  const covered = section.flatMap((p) => [...K.elements()].map((k) => G.indexOf(G.mul(p, k))));
  expect(new Set(covered).size).toBe(G.order);
  expect(covered).toHaveLength(G.order);
  for (const p of section)
    for (const k of K.elements()) expect(K.split(G.mul(p, k)).representative).toEqual(p);
});

test('rotate and flip are about the centre', () => {
  const G = p4m([64, 64]);
  expect(G.order).toBe(32768);
  expect(G.apply(G.element({ rotate: 90 }), [0, 63])).toEqual([0, 0]);
  expect(G.apply(G.element({ flip: true }), [5, 0])).toEqual([5, 63]);
  expect(G.apply(G.element({ shift: [3, -5], rotate: -270, flip: true }), [0, 0])).toEqual([3, 59]);
});

test.each(named(allGroups(6).filter((G) => G.grid.length === 2)))(
  'orientation undoes element in %s',
  (_, G) => {
    for (const matrix of G.fibre.matrices) {
      expect(G.element(G.orientation({ shift: [0, 0], matrix })).matrix).toEqual(matrix);
    }
  },
);

test('six turns by 60° make the identity', () => {
  const G = p6([8, 8]);
  const turn = G.element({ rotate: 60 });
  expect(G.mul(turn, turn)).toEqual(G.element({ rotate: 120 }));
  expect(G.mul(...Array(6).fill(turn))).toEqual(G.identity);
});

test('every three-fold centre lies on a mirror in p3m1, and not in p31m', () => {
  const mirrorsThrough = (G, point) =>
    [...G.elements()].filter((g) => G.orientation(g).flip && `${G.apply(g, point)}` === `${point}`);
  // On a 3×3 grid, (1, 1) is the centre of a triangle of the unit cell.
  const fixesWithoutShift = (G) => mirrorsThrough(G, [1, 1]).some((g) => `${g.shift}` === '0,0');
  expect(fixesWithoutShift(p3m1([3, 3]))).toBe(true);
  expect(fixesWithoutShift(p31m([3, 3]))).toBe(false);
});

test.each([
  [() => p4([16, 24]), /does not map a 16×24 grid to itself. Pad it to 24×24 with padTo\(\)/],
  [
    () => p1([35, 35]).subgroup({ stride: 2 }),
    /stride 2 does not divide the height 35. Pad to 36.*stride 5 or 7/,
  ],
  [() => p4([8, 8]).subgroup({ stride: [2, 1] }), /mixes axes/],
  [() => p4([8, 8]).subgroup({ fibre: 'pm' }), /p4 does not hold/],
  [() => p4([8, 8]).element({ rotate: 45 }), /no turn by 45°.*multiples of 90°/],
  [() => p4([8, 8]).element({ flip: true }), /p4 has no flip/],
  [() => p4([8, 8]).element({ shift: [0.5, 0] }), /2 whole numbers/],
  [() => p4([8, 8]).element({ angle: 90 }), /unknown option "angle"/],
  [() => cm([8, 8]).indexOf(p4([8, 8]).element({ rotate: 90 })), /not an element of cm/],
  [() => line([4, 4]), /acts on 1 axes/],
  [() => p1([0, 4]), /1 to 3 sizes/],
  [() => Group.of('p5', [4, 4]), /no group named "p5"/],
  [
    () =>
      Group.of(
        [
          [
            [1, 1],
            [0, 1],
          ],
        ],
        [4, 4],
      ),
    /infinite/,
  ],
])('bad input names its cause (%#)', (call, message) => {
  expect(call).toThrow(message);
});
