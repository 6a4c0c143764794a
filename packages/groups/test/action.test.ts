import { act, orbit, p4, p4m, permutation, pm } from '@gsub/groups';
import { Random } from '@gsub/random';
import { expect, test } from 'vitest';
import { allGroups, named, randomElement } from '../../../test/groups.js';

test('act turns as numpy.rot90, flips as numpy.fliplr and shifts as numpy.roll', () => {
  const G = p4m([3, 3]);
  const moved = (motion) => [...act(G, G.element(motion), Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9))];
  expect(moved({ rotate: 90 })).toEqual([3, 6, 9, 2, 5, 8, 1, 4, 7]);
  expect(moved({ flip: true })).toEqual([3, 2, 1, 6, 5, 4, 9, 8, 7]);
  expect(moved({ shift: [1, 0] })).toEqual([7, 8, 9, 1, 2, 3, 4, 5, 6]);
});

test('act keeps channels together and leaves a Buffer alone', () => {
  const G = pm([1, 2]);
  const values = Buffer.from([1, 2, 3, 4]);
  expect([...act(G, G.element({ flip: true }), values)]).toEqual([3, 4, 1, 2]);
  expect([...values]).toEqual([1, 2, 3, 4]);
  expect(() => act(G, G.identity, new Float32Array(3))).toThrow(/3 values do not fill the 2 sites/);
});

const strided = [p4m([12, 12]).subgroup({ stride: 3 }), pm([4, 6]).subgroup({ stride: [2, 1] })];

test.each(named([...allGroups(3), ...strided]))('on %s, permutation is left multiplication', (_, G) => {
  const g = randomElement(G, new Random(1));
  expect([...permutation(G, g, 'group')]).toEqual([...G.elements()].map((u) => G.indexOf(G.mul(g, u))));
});

test('orbit lists each point once', () => {
  const turns = p4([5, 5]).subgroup({ stride: 5 });
  expect(orbit(turns, [0, 1]).sort()).toEqual([
    [0, 1],
    [0, 4],
    [1, 0],
    [4, 0],
  ]);
  expect(orbit(turns, [0, 0])).toEqual([[0, 0]]);
});
