import { cyclic, dihedral, p4, p4m } from '@gsub/groups';
import {
  blur,
  concatenate,
  FieldType,
  fieldPool,
  fieldValues,
  globalFieldPool,
  pointwise,
  restrict,
  SteerableConvolution,
  SteerableLifting,
  SteerableNormalisation,
  SteerableRelu,
  steerableMap,
  windowMax,
} from '@gsub/steerable';
import { assertEquivariant, measureEquivariance, move, subsample, upsample } from '@gsub/subsampling';
import { Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { beforeEach, describe, expect, test } from 'vitest';
import {
  expectClose,
  expectGradients,
  expectNoLeak,
  noise,
  relativeError,
  use,
} from '../../../test/tensors.js';
import { moveFields, smoothFields, turnComponents } from './fields.js';

const { scalar, vector, regular, irreducible } = FieldType;
const gridOf = (H, side) => (H.hasReflections ? p4m : p4)([side, side]);
const mixed = (H) =>
  regular(H, 2)
    .plus(vector(H, 2))
    .plus(scalar(H))
    .plus(irreducible(H, 2))
    .plus(irreducible(H, 0, 1, H.hasReflections));
const SYMMETRIES = [cyclic(4), cyclic(8), dihedral(8), cyclic(12), dihedral(16)];

/** With biases and offsets that are not 0. */
function shake(parameters) {
  for (const [i, variable] of parameters.variables.entries())
    variable.assign(tf.add(variable, tf.mul(noise(variable.shape, i), 0.1)));
}

beforeEach(() => use('wasm'));

describe.each(SYMMETRIES.map((H) => [H.name, H]))('on %s', (_, H) => {
  test('fields come back as they went in, and a map moves as its fields do', () => {
    const [G, type] = [gridOf(H, 5), mixed(H)];
    const values = noise([2, 5, 5, type.size]);
    expect(relativeError(fieldValues(steerableMap(G, type, values)), values)).toBe(0);
    for (const matrix of G.fibre.matrices) {
      const g = { matrix, shift: [1, 3] };
      expect(
        relativeError(fieldValues(move(G, g, steerableMap(G, type, values))), moveFields(G, g, values, type)),
      ).toBe(0);
    }
  });

  test('every layer, between any fields, is exact under the group of the grid', () => {
    const [G, type, parameters] = [gridOf(H, 6), mixed(H), new Parameters(1)];
    const layers = [
      new SteerableConvolution(parameters, 'convolution', { group: G, inputs: type, outputs: type }),
      new SteerableNormalisation(parameters, 'norm', { type }),
      new SteerableRelu(parameters, 'relu', { type }),
      { apply: blur },
    ];
    shake(parameters);
    const network = (x) =>
      fieldValues(layers.reduce((map, layer) => layer.apply(map), steerableMap(G, type, x)));
    const values = noise([1, 6, 6, type.size]);
    const output = network(values);
    for (const matrix of G.fibre.matrices) {
      const g = { matrix, shift: [1, 4] };
      expect(relativeError(network(moveFields(G, g, values, type)), moveFields(G, g, output, type))).toBe(0);
    }
  });

  test('work at a single point is equivariant under every member, up to rounding', () => {
    const [G, type, parameters] = [gridOf(H, 2), mixed(H), new Parameters(1)];
    const layers = [
      new SteerableConvolution(parameters, 'convolution', {
        group: G,
        inputs: type,
        outputs: type,
        kernel: 1,
      }),
      new SteerableNormalisation(parameters, 'norm', { type }),
      new SteerableRelu(parameters, 'relu', { type }),
    ];
    shake(parameters);
    const network = (x) => layers.reduce((map, layer) => layer.apply(map), steerableMap(G, type, x));
    const values = noise([1, 2, 2, type.size]);
    for (let member = 0; member < H.order; member++) {
      const turned = network(turnComponents(values, type, member));
      expectClose(fieldValues(turned), turnComponents(fieldValues(network(values)), type, member), 1e-4);
      expectClose(fieldPool(turned), fieldPool(network(values)), 1e-4);
    }
  });
});

test.each([cyclic(8), dihedral(8), cyclic(12)])(
  'a convolution of %s follows a turn that the grid lacks, and one of the grid alone does not',
  (H) => {
    const [G, type] = [gridOf(H, 21), mixed(H)];
    const layer = new SteerableConvolution(new Parameters(2), 'layer', {
      group: G,
      inputs: type,
      outputs: type,
    });
    // The middle point stays where it is, so no output is resampled.
    const middle = (member) =>
      tf.slice(
        fieldValues(layer.apply(steerableMap(G, type, smoothFields(21, type, member)))),
        [0, 10, 10, 0],
        [1, 1, 1, -1],
      );
    for (const member of [1, H.order - 1]) {
      expect(relativeError(middle(member), turnComponents(middle(0), type, member))).toBeLessThan(0.1);
      expect(relativeError(middle(member), middle(0))).toBeGreaterThan(0.5);
    }
  },
);

function uNet(H, side, { plain = false } = {}) {
  const [G, type, parameters] = [gridOf(H, side), regular(H, 2), new Parameters(3)];
  const K = G.subgroup({ stride: 2 });
  const first = new SteerableLifting(parameters, 'first', { group: G, inputs: 2, outputs: type, relu: true });
  const inner = new SteerableConvolution(parameters, 'inner', {
    group: K,
    inputs: type,
    outputs: type,
    kernel: 3,
  });
  const last = new SteerableConvolution(parameters, 'last', {
    group: G,
    inputs: regular(H, 4),
    outputs: scalar(H).plus(vector(H)),
  });
  shake(parameters);
  const apply = (images) =>
    tf.tidy(() => {
      const skip = first.apply(images);
      const { features, cosets } = subsample(windowMax(skip), K, plain ? G.identity : undefined);
      return last.apply(
        concatenate([skip, blur(upsample(pointwise(inner.apply(features), tf.tanh), cosets))]),
      );
    });
  return { G, apply, parameters };
}

test.each([cyclic(8), dihedral(8)])(
  'a U-Net of %s is exact through our subsampling, and not through a plain stride',
  async (H) => {
    const images = noise([2, 8, 8, 2]);
    const { G, apply } = uNet(H, 8);
    await assertEquivariant(apply, images, G);
    await assertEquivariant((x) => globalFieldPool(apply(x)), images, G);
    expect(
      (await measureEquivariance(uNet(H, 8, { plain: true }).apply, images, G)).relative,
    ).toBeGreaterThan(0.01);
  },
);

test('the kernels give what stock ops do, and nothing leaks', async () => {
  const outputOn = async (backend) => {
    await use(backend);
    let values = new Float32Array();
    await expectNoLeak(() => {
      const { apply, parameters } = tf.tidy(() => ({ ...uNet(cyclic(8), 6), G: undefined }));
      values = tf.tidy(() => fieldValues(apply(noise([1, 6, 6, 2]))).dataSync());
      parameters.dispose();
    });
    return values;
  };
  expectClose(await outputOn('wasm'), await outputOn('cpu'));
});

test.each([true, false])('gradients reach the input and every weight, with exact: %s', (exact) => {
  const H = dihedral(8);
  const [G, type, parameters] = [gridOf(H, 4), mixed(H), new Parameters(1)];
  const layer = new SteerableConvolution(parameters, 'layer', {
    group: G,
    inputs: type,
    outputs: type,
    kernel: 3,
    exact,
  });
  const norm = new SteerableNormalisation(parameters, 'norm', { type, exact });
  const values = noise([1, 4, 4, type.size]);
  const network = (x) => fieldValues(restrict(norm.apply(layer.apply(steerableMap(G, type, x))), cyclic(4)));
  expectGradients(network, [values]);
  const loss = () => tf.sum(tf.mul(network(values), noise([1, 4, 4, type.size], 5)));
  const { grads } = tf.variableGrads(loss, parameters.variables);
  for (const variable of parameters.variables) {
    const [start, direction] = [tf.clone(variable), noise(variable.shape, 9)];
    const [above, below] = [1e-2, -1e-2, 0].map((step) => {
      variable.assign(tf.add(start, tf.mul(direction, step)));
      return loss().dataSync()[0];
    });
    const slope = tf.sum(tf.mul(grads[variable.name], direction)).dataSync()[0];
    expect(Math.abs(slope - (above - below) / 2e-2)).toBeLessThan(0.01 + 0.02 * Math.abs(slope));
  }
});

test.each([dihedral(4), cyclic(16), cyclic(8)])('restricted to %s, fields turn as that group says', (K) => {
  const H = dihedral(16);
  const [G, type] = [gridOf(H, 2), mixed(H)];
  const values = noise([1, 2, 2, type.size]);
  const restricted = (x) => restrict(steerableMap(G, type, x), K);
  const map = restricted(values);
  expect([map.type.size, map.type.blocks[0].count, map.group.name]).toEqual([
    type.size,
    (2 * H.order) / K.order,
    gridOf(K, 2).name,
  ]);
  expect(fieldValues(map).dataSync().toSorted()).toEqual(values.dataSync().toSorted());
  for (const [member, matrix] of K.matrices.entries())
    expectClose(
      fieldValues(restricted(turnComponents(values, type, H.indexOf(matrix)))),
      turnComponents(fieldValues(map), map.type, member),
    );
});

test('the filters between irreducible fields are as many as the theory says', () => {
  const H = dihedral(16);
  const countOf = (inputs, outputs, kernel) => {
    const parameters = new Parameters();
    new SteerableConvolution(parameters, 'layer', { group: gridOf(H, 4), inputs, outputs, kernel });
    return parameters.variables.at(-1).size;
  };
  // Three rings have frequency 0, and two have 1 and 2. A vector goes to a vector by frequency 0 or 2.
  expect([
    countOf(scalar(H), scalar(H), 5),
    countOf(scalar(H), vector(H), 5),
    countOf(vector(H), vector(H), 5),
  ]).toEqual([3, 2, 5]);
  expect(countOf(regular(H), regular(H), 5)).toBe(11 * 32);
});

test('a mismatch is caught at the call', () => {
  const [H, G] = [dihedral(8), p4m([4, 4])];
  const build = (options) =>
    new SteerableConvolution(new Parameters(), 'layer', {
      group: G,
      inputs: vector(H),
      outputs: regular(H),
      ...options,
    });
  const arrows = steerableMap(G, vector(H), noise([1, 4, 4, 2]));
  const twoScalars = steerableMap(G, scalar(H, 2), noise([1, 4, 4, 2]));
  expect(() => build().apply(twoScalars)).toThrow('layer: it takes 1 vector of D8, but got 2 scalar of D8.');
  expect(() => build().apply({ group: G, values: arrows.values })).toThrow('expected a steerable map');
  expect(() => build().apply(subsample(arrows, G.subgroup({ stride: 2 })).features)).toThrow('at stride 2×2');
  expect(() => fieldValues(subsample(arrows, G.subgroup({ fibre: 'p4' })).features)).toThrow(
    'fields of D8 live on p4m',
  );
  expect(() => build({ outputs: regular(cyclic(8)) })).toThrow('Use restrict()');
  expect(() => build({ outputs: vector(H), relu: true })).toThrow('would spoil vector fields');
  expect(() => build({ outputs: scalar(H), kernel: 1 })).toThrow(
    'no steerable filter of 1×1 makes scalar fields',
  );
  expect(() => build({ kernel: 4 })).toThrow('Use 5');
  expect(() => build({ inputs: 2 })).toThrow('must be a FieldType');
  expect(() => regular(cyclic(6))).toThrow('multiple of 4');
  expect(() => restrict(arrows, cyclic(16))).toThrow('C16 is not a subgroup of D8');
  for (const call of [() => pointwise(arrows, tf.tanh), () => windowMax(arrows)])
    expect(call).toThrow('would spoil vector fields');
});
