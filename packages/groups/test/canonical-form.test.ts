import { act, orbitLabels, p4m } from '@gsub/groups';
import { Random } from '@gsub/random';
import { describe, expect, test, vi } from 'vitest';
import { allGroups, named, randomElement, someElements } from '../../../test/groups.js';
import { canonicalForm, stabiliser } from '../src/canonical-form.js';

const hash = vi.hoisted(() => ({ mask: -1 }));
vi.mock('../src/view-hashes.js', async (original) => {
  const { viewHashes } = await original();
  return { viewHashes: (...args) => viewHashes(...args).map((value) => value & hash.mask) };
});

/** Random bits that `count` random elements leave unchanged. */
function symmetric(G, domain, count, random) {
  const labels = orbitLabels(
    G,
    Array.from({ length: count }, () => randomElement(G, random)),
    domain,
  );
  const bits = labels.map(() => random.integer(2));
  return Float32Array.from(labels, (label) => bits[label]);
}

describe.each([
  ['a good hash', -1],
  ['a hash that mostly collides', 1],
])('with %s', (_, mask) => {
  test.each(named([...allGroups(4).slice(0, -2), ...allGroups(2).slice(-2)]))(
    '%s gives one view, and the whole stabiliser',
    (_, G) => {
      hash.mask = mask;
      const random = new Random(2);
      for (const domain of ['grid', 'group']) {
        for (const count of [0, 1, 1, 2, 6]) {
          const x = symmetric(G, domain, count, random);
          const view = (y) => act(G, G.inverse(canonicalForm(G, y, domain).pose), y, domain).join();
          for (const g of someElements(G, random).slice(-4)) expect(view(act(G, g, x, domain))).toBe(view(x));
          const fixing = [...G.elements()].filter((g) => act(G, g, x, domain).join() === x.join());
          expect(stabiliser(G, x, domain)).toEqual(fixing);
        }
      }
    },
  );
});

test('a constant image needs four generators for its 32,768 symmetries', () => {
  hash.mask = -1;
  const G = p4m([64, 64]);
  expect(canonicalForm(G, new Float32Array(4096)).symmetries).toHaveLength(4);
  expect(stabiliser(G, new Uint8Array(4096))).toHaveLength(32768);
});
