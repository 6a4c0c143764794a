import { cube, cubeMirror, e3, fromQuaternion, se3, toQuaternion } from '@gsub/groups';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const G = e3([8, 8, 8]);
const entry = fc.integer({ min: -100, max: 100 });
const attitudes = fc.record({
  quaternion: fc.array(entry, { minLength: 4, maxLength: 4 }).filter((q) => q.some(Boolean)),
  flip: fc.boolean(),
});
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 200 });
const expectNear = (a, b) =>
  expect(Math.max(...a.flat().map((x, i) => Math.abs(x - b.flat()[i])))).toBeLessThan(1e-12);

test('a matrix survives the trip through its quaternion', () =>
  check(attitudes, ({ quaternion, flip }) => {
    const matrix = fromQuaternion(quaternion, flip);
    const found = toQuaternion(matrix);
    expect(found.flip).toBe(flip);
    expect(found.quaternion[0]).toBeGreaterThanOrEqual(0);
    expectNear(fromQuaternion(found.quaternion, found.flip), matrix);
  }));

test("a quarter turn about the first axis is the slices' rotation", () =>
  expectNear(fromQuaternion([1, 1, 0, 0]), G.element({ rotate: 90 }).matrix));

test("a pose splits into a symmetry of the cube and a rest that the cube's symmetries keep", () =>
  check(attitudes, fc.nat(G.exact.order - 1), ({ quaternion, flip }, index) => {
    const g = { shift: [0.25, 3.5, 6.75], matrix: fromQuaternion(quaternion, flip) };
    const { representative, rest } = G.split(g);
    expectNear(G.mul(representative, rest).matrix, g.matrix);
    expect(G.split(G.mul(G.exact.at(index), g)).rest).toEqual(rest);
  }));

test('se3 has no mirror, and a box keeps fewer symmetries', () => {
  const mirror = { shift: [0, 0, 0], matrix: fromQuaternion([1, 0, 0, 0], true) };
  expect([G.has(mirror), se3([8, 8, 8]).has(mirror)]).toEqual([true, false]);
  expect(G.exact.equals(cubeMirror([8, 8, 8]))).toBe(true);
  expect(se3([8, 8, 8]).exact.equals(cube([8, 8, 8]))).toBe(true);
  expect(e3([4, 8, 8]).exact.fibre.order).toBe(16);
});

test('bad input says why', () => {
  expect(() => e3([8, 8])).toThrow(/3 axes/);
  expect(() => fromQuaternion([0, 0, 0, 0])).toThrow(/not all 0/);
  expect(() => G.orientation(G.identity)).toThrow(/toQuaternion/);
});
