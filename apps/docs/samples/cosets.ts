import assert from 'node:assert/strict';
import { Chain, p4m } from '@gsub/groups';

const G = p4m([64, 64]);
// Flip, then turn about the centre as numpy.rot90 does, then shift.
const g = G.element({ shift: [3, 5], rotate: 90, flip: true });

const K = G.subgroup({ stride: 2, fibre: 'p4' });
const { representative, rest } = K.split(g);
assert.deepEqual(G.mul(representative, rest), g);
assert.equal(G.cosets(K).length, 8);

// One coset for each layer of a network: the paper's equations 13 and 14.
const chain = new Chain(G, [{ stride: 2 }, { stride: 32, fibre: [] }]);
assert.deepEqual(chain.join(chain.split(g).cosets), g);
