import { e2 } from '@gsub/groups';
import { Random } from '@gsub/random';
import { expect, test } from 'vitest';

const grids = [[[16, 16]], [[9, 9]], [[12, 20]]];

function someMotions(count) {
  const random = new Random(1);
  return Array.from({ length: count }, (_, i) => ({
    shift: [random.uniform(-9, 9), random.uniform(-9, 9)],
    // Half-way between two of the grid's turns is where a split could go either way.
    rotate: i < 8 ? 45 * i : random.uniform(0, 360),
    flip: random.integer(2) === 1,
  }));
}

const flat = ({ shift, matrix }) => [...shift, ...matrix.flat()];
const closeTo = (g) => flat(g).map((value) => expect.closeTo(value, 9));

test.each(grids)('on %j, the motions of the grid are the exact elements', (grid) => {
  const G = e2(grid);
  for (const matrix of G.exact.fibre.matrices) {
    const motion = { ...G.exact.orientation({ ...G.identity, matrix }), shift: [3, -5] };
    expect(G.element(motion)).toEqual(G.exact.element(motion));
  }
});

test.each(grids)('on %j, split and orientation take an element apart', (grid) => {
  const G = e2(grid);
  for (const motion of someMotions(40)) {
    const g = G.element(motion);
    const { representative, rest } = G.split(g);
    expect(G.exact.has(representative)).toBe(true);
    expect(Math.max(...rest.shift.map(Math.abs))).toBeLessThanOrEqual(0.5);
    expect(flat(G.exact.mul(representative, rest))).toEqual(closeTo(g));
    expect(G.orientation(g)).toEqual({ rotate: expect.closeTo(motion.rotate, 9), flip: motion.flip });
  }
});

test.each(grids)('on %j, an exact element leaves the rest unchanged to the bit', (grid) => {
  const G = e2(grid);
  for (const [i, motion] of someMotions(40).entries()) {
    const g = { shift: [i / 8, 3.5], matrix: G.element(motion).matrix };
    const h = G.exact.at((37 * i) % G.exact.order);
    const [before, after] = [G.split(g), G.split(G.mul(h, g))];
    expect(after).toEqual({ representative: G.exact.mul(h, before.representative), rest: before.rest });
  }
});

test('turns are about the centre, and add up', () => {
  const G = e2([64, 64]);
  const at = { ...G.identity, shift: [31.5, 41.5] };
  const turned = G.mul(G.element({ rotate: 17 }), G.element({ rotate: 13 }), at);
  expect(turned.shift).toEqual([26.5, 31.5 + 5 * Math.sqrt(3)].map((value) => expect.closeTo(value, 9)));
  expect(G.orientation(turned).rotate).toBeCloseTo(30);
});

test('what is not a motion is refused', () => {
  const G = e2([8, 8]);
  expect(() => G.element({ rotate: Number.NaN })).toThrow(/an angle/);
  expect(() => G.element({ turn: 3 })).toThrow(/unknown option "turn"/);
  expect(() =>
    G.split({
      shift: [0, 0],
      matrix: [
        [2, 0],
        [0, 1],
      ],
    }),
  ).toThrow(/not an element of e2/);
  expect(() => e2([8])).toThrow(/2 axes/);
});
