import { Chain, cubeMirror, lineMirror, p1, p4, p4m } from '@gsub/groups';
import { Random } from '@gsub/random';
import {
  assertEquivariant,
  featureMap,
  findFrames,
  move,
  moveSubsampled,
  phi,
  salient,
  subsample,
  upsample,
} from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { allGroups, named, randomElement, someElements } from '../../../test/groups.js';
import {
  backends,
  expectClose,
  expectGradients,
  expectNoLeak,
  expectSameBytes,
  noise,
  noiseMap,
  sameBytes,
  use,
} from '../../../test/tensors.js';

beforeAll(() => use('wasm'));

function expectCommutes(G, K, elements) {
  const map = noiseMap(G, 2);
  const sampled = subsample(map, K);
  for (const g of elements) {
    const [actual, expected] = [subsample(move(G, g, map), K), moveSubsampled(g, sampled)];
    expect(actual.cosets.representatives).toEqual(expected.cosets.representatives);
    expectSameBytes(actual.features.values, expected.features.values);
    expectSameBytes(
      upsample(actual.features, actual.cosets).values,
      move(G, g, upsample(sampled.features, sampled.cosets)).values,
    );
  }
}

test.each(named(allGroups(4)))(
  'subsampling %s to each subgroup of its fibre commutes with the group',
  (_, G) => {
    const random = new Random(1);
    for (const members of G.fibre.subgroups()) {
      const K = G.subgroup({
        stride: 2 ** random.integer(3),
        fibre: members.map((h) => G.fibre.matrices[h]),
      });
      tf.tidy(() => expectCommutes(G, K, [randomElement(G, random), randomElement(G, random)]));
    }
  },
);

test('it commutes with every single element of p4m', () => {
  const G = p4m([6, 6]);
  expectCommutes(G, G.subgroup({ stride: 2, fibre: 'pm' }), G.elements());
});

test('plain strided sampling does not', () => {
  const G = p1([6, 6]);
  const [K, map, g] = [G.subgroup({ stride: 2 }), noiseMap(G, 2), G.element({ shift: [1, 0] })];
  const strided = (x) => subsample(x, K, [G.identity, G.identity]);
  expect(
    sameBytes(strided(move(G, g, map)).features.values, moveSubsampled(g, strided(map)).features.values),
  ).toBe(false);
});

test.each([
  ['stride 3 on 12×12', p4m([12, 12]), { stride: 3 }],
  ['stride 4 on 12×12', p4m([12, 12]), { stride: 4 }],
  ['a signal of length 16', lineMirror([16]), { stride: 2 }],
  ['an 8×8×8 volume', cubeMirror([8, 8, 8]), { stride: 2, fibre: 'cube' }],
  ['p4m to p4', p4m([8, 8]), { fibre: 'p4' }],
  ['unequal strides', p4([12, 12]), { stride: [2, 3], fibre: 'p2' }],
])('%s works', (_, G, options) => {
  expectCommutes(G, G.subgroup(options), someElements(G, new Random(2)).slice(-8));
});

test('the features are f(p̄k), on the coset of the strongest element', () => {
  const G = p4([4, 4]);
  const K = G.subgroup({ stride: 2, fibre: 'p2' });
  const peak = G.at(29);
  const values = new Float32Array(G.order).map((_, i) => (i === 29 ? -100 : i));
  const { features, cosets } = subsample(featureMap(G, tf.tensor(values, [1, 4, 4, 4, 1])), K);
  const { representative } = K.split(peak);
  expect(cosets.representatives).toEqual([representative]);
  expect([...features.values.dataSync()]).toEqual(
    [...K.elements()].map((k) => values[G.indexOf(G.mul(representative, k))]),
  );
});

test('passing on the rest gives each layer its digit of one pose', async () => {
  const G = p4m([8, 8]);
  const chain = new Chain(G, [{ stride: 2 }, { stride: 2, fibre: 'pmm' }, { stride: 2, fibre: [] }]);
  let features = noiseMap(G, 3, 0, 1);
  let { poses: rest } = await findFrames(features, G, { finder: salient });
  const digits = chain.split(rest[0]).cosets;
  for (const [layer, K] of chain.groups.slice(1).entries()) {
    const sampled = subsample(features, K, rest);
    expect(sampled.cosets.representatives).toEqual([digits[layer]]);
    ({ features, rest } = sampled);
  }
});

test.each([2, 3])('upsampling smoothed over %i is equivariant and keeps the sum', async (smooth) => {
  const G = p4m([8, 8]);
  const network = (map) => {
    const { features, cosets } = subsample(map, G.subgroup({ stride: 2 }));
    return upsample(features, cosets, { smooth });
  };
  const map = { group: G, values: tf.abs(noiseMap(G, 2).values) };
  await assertEquivariant(network, map, G);
  expect(network(map).values.dataSync()).not.toContain(0);
  expectClose(tf.sum(network(map).values), tf.sum(subsample(map, G.subgroup({ stride: 2 })).features.values));
});

describe.each(backends)('on %s', (backend) => {
  const G = p4([4, 4]);
  const roundTrip = (values) => {
    const { features, cosets } = subsample({ group: G, values }, G.subgroup({ stride: 2 }), [
      G.at(5),
      G.at(38),
    ]);
    return move(G, G.at(7), upsample(features, cosets, { smooth: 3 })).values;
  };

  test('gradients match finite differences, and none passes Φ', async () => {
    await use(backend);
    expectGradients(roundTrip, [noiseMap(G, 3).values]);
    expect(
      tf
        .grad((values) => phi({ group: G, values }))(noiseMap(G, 3).values)
        .dataSync()
        .every((v) => v === 0),
    ).toBe(true);
  });

  test('nothing leaks', async () => {
    await use(backend);
    const map = noiseMap(G, 3);
    await expectNoLeak(async () => {
      const { features, cosets } = subsample(map, G.subgroup({ stride: 2 }));
      tf.dispose([
        upsample(features, cosets, { smooth: 2 }).values,
        features.values,
        phi(map),
        move(G, G.at(3), map).values,
      ]);
      await findFrames(map, G, { finder: salient });
    });
  });
});

test('a mismatch is caught at the call', () => {
  const G = p4([4, 4]);
  expect(() => featureMap(G, noise([1, 4, 4, 3]))).toThrow(
    /needs the shape \[batch, 4, 4, 4, channels\], but got \[1, 4, 4, 3\]/,
  );
  expect(() => subsample(noise([1, 4, 4, 3]), G)).toThrow(/expected a feature map/);
  expect(() => subsample(noiseMap(G, 1), p4m([4, 4]))).toThrow(/p4m on 4×4 is not a subgroup of p4 on 4×4/);
  expect(() => subsample(noiseMap(G, 1), G, [G.identity])).toThrow(/1 poses for a batch of 2/);
  expect(() => move(p1([4, 4]), G.identity, noiseMap(G, 1))).toThrow(/is on p4 on 4×4, not on p1/);
});
