import { explore } from '@gsub/runs';
import { rowsOf } from '@gsub/support/internal';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { shared } from '../../../test/shared.js';
import { MAY_DOWNLOAD } from '../../../test/transformer.js';
import { macroF1 } from '../dist/experiments/real/scores.js';
import { lacking, pythonFor } from '../dist/peers.js';
import { trial } from './experiment.js';

const path = temporaryPaths();

function run(context, name, file, { withPeer = false } = {}) {
  if (file) shared(context, `data/${file}`);
  if (withPeer && !pythonFor('classic')) context.skip(lacking('classic'));
  return trial(path(name), name, []);
}

const COMPARED = (peer) => ['gsub', peer, 'gsub, untuned part', `${peer}, untuned part`];

// Each floor is about 0.02 under the score that it guards. The first block alone is the control.
test.for([
  ['plankton.zip', { include: ['a*', 'c*'] }, 0.79],
  ['cervical.zip', {}, 0.55],
])('the embedding of %s tells its classes apart', async ([file, options, floor], context) => {
  const data = shared(context, `data/objects/${file}`);
  const { embedding, axes, count, labels } = await explore(data, { ...options, steps: 0 });
  const rows = rowsOf(embedding, count);
  expect(macroF1(rows, labels)).toBeGreaterThan(floor);
  const shapes = rows.map((row) => row.filter((_, axis) => axes[axis].startsWith('shape.')));
  expect(macroF1(shapes, labels)).toBeLessThan(floor);
});

test('real-images: gsub beside the classic descriptors', async (context) => {
  const figures = await run(context, 'real-images', 'mnist', { withPeer: true });
  expect(Object.keys(figures['digits with noise 0, clusters'])).toEqual(COMPARED('classic'));
});

test('real-volumes: gsub beside the harmonics', async (context) => {
  const figures = await run(context, 'real-volumes', 'volumes', { withPeer: true });
  expect(Object.keys(figures['ModelNet10 with noise 0'])).toEqual(COMPARED('harmonics'));
  expect(figures['ModelNet10 with noise 0'].gsub).toBeGreaterThan(0.6);
});

test('real-batches: a new batch of two classes is guessed well', async (context) => {
  expect((await run(context, 'real-batches', 'objects')).accuracy).toBeGreaterThan(0.9);
});

test('real-classifiers: an accuracy for each', async (context) => {
  expect(Object.keys((await run(context, 'real-classifiers', 'mnist')).digits)).toEqual([
    'steerable',
    'templates',
  ]);
});

test('labelling: each way reaches the goal, and confirming guesses takes the fewest decisions', async (context) => {
  const figures = await run(context, 'labelling', 'objects');
  expect(figures['all, tree and confirming'].decisions).toBeLessThan(figures['all, at random'].decisions);
});

test('real-poses: without noise, both finders agree with themselves', async (context) => {
  const figures = await run(context, 'real-poses', 'mnist');
  for (const finder of ['templates', 'moments'])
    expect(figures[`noise 0, ${finder}`].degrees).toBeLessThan(3);
});

test('real-drift: a slope moves the embedding less than the code behind moments', async (context) => {
  const [ours, theirs] = Object.entries(await run(context, 'real-drift', 'objects')).flatMap(([name, row]) =>
    /slop/.test(name) ? row.median : [],
  );
  expect(ours).toBeLessThan(theirs);
});

test('real-autoencoders: an error behind each finder', async (context) => {
  expect(Object.keys((await run(context, 'real-autoencoders', 'mnist')).digits)).toEqual([
    'templates',
    'moments',
  ]);
});

test('find-objects: most nuclei are found', async (context) => {
  expect((await run(context, 'find-objects', 'fields/nuclei'))['without the edge'].f1).toBeGreaterThan(0.8);
});

test('scale: each job has its time and memory', async (context) => {
  const figures = await run(context, 'scale');
  for (const job of ['explore, steps 0', 'update, clusters', 'update, labels', 'explore', 'train', 'encode'])
    expect(Object.keys(figures[job]).slice(0, 2)).toEqual(['seconds', 'megabytes']);
  expect(figures.recall).toBeGreaterThan(0.9);
});

test('scale, a million: three sizes are explored', async () => {
  const figures = await trial(path('million'), 'scale', [], '--scale', 'million');
  expect(figures['explore, largest / middle']).toBe(
    figures['explore 40'].seconds / figures['explore 30'].seconds,
  );
});

test('cluster-tree: finer clusters are more, and purer', async (context) => {
  const { cluster, cluster_fine: fine } = await run(context, 'cluster-tree', 'objects');
  expect(fine.clusters).toBeGreaterThan(cluster.clusters);
  expect(fine.purity).toBeGreaterThanOrEqual(cluster.purity);
});

// They run the real network, and so only where its peer is installed too.
test.for([
  ['pretrained', 'mean, linear', ['class token', 'dinov2', 'default']],
  ['pretrained-precision', 'mean, linear', ['int8', 'float32']],
  ['pretrained-drift', 'dinov2, rotated', ['drift', 'found again']],
])('%s has its figures', async ([name, row, columns], context) => {
  if (!MAY_DOWNLOAD) context.skip('needs GSUB_DOWNLOAD=1');
  if (!pythonFor('dinov2')) context.skip(lacking('dinov2'));
  const figures = await run(context, name, 'objects');
  expect(Object.keys(figures[row])).toEqual(columns);
  expect(Object.values(figures[row]).every((value) => value >= 0 && value <= 2)).toBe(true);
});
