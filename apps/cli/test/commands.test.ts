import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { sprites } from '@gsub/datasets';
import { encodePng } from '@gsub/datasets/node';
import { GroupAutoencoder } from '@gsub/gae';
import { Random } from '@gsub/random';
import { installedBindings } from '@gsub/runs/node/internal';
import { saveModel } from '@gsub/train/node';
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { npy, put } from '../../../packages/datasets/test/files.js';
import { temporaryPaths } from '../../../test/folders.js';
import { eightMotions, moveByHand } from '../../../test/images.js';
import { shared } from '../../../test/shared.js';
import { expectClose, expectSameBytes, use } from '../../../test/tensors.js';
import { gsub, json, readNpy, readNpz } from './gsub.js';

const path = temporaryPaths();
const [SIZE, COUNT] = [24, 40];
const set = sprites({ count: COUNT, size: SIZE });
const { shape, values } = set.batch([...Array(COUNT).keys()]).images;
const writeArray = async (name, all) =>
  put(path(name), await npy([all.length / (3 * SIZE ** 2), SIZE, SIZE, 3], (i) => all[i]));
const HOSTILE = '=1+1,"<img src=x onerror=alert(1)>".png';
const quick = ['--channels', 8, '--threads', 1];
let trained = null;

beforeAll(async () => {
  await writeArray('x.npy', values);
  for (let i = 0; i < COUNT; i++)
    put(path('folder', set.classes[set.labels[i]], `${i}.png`), await encodePng(set.image(i), set.shape));
  [trained] = await Promise.all([
    json('train', path('x.npy'), '--out', path('run'), '--steps', 300, ...quick),
    json('train', path('x.npy'), '--out', path('convae'), '--steps', 5, '--model', 'convae', ...quick),
  ]);
});

describe.concurrent('with a trained run', () => {
  test("data --like writes images of the run's size", async () => {
    await json('data', 'sprites', '--count', 2, '--like', path('run'), '--out', path('alike.npy'));
    expect(readNpy(path('alike.npy')).shape).toEqual([2, SIZE, SIZE, 3]);
  });

  test('train learns, and leaves a whole run folder', () => {
    expect(trained).toMatchObject({ model: 'GAE-p4m', step: 300, count: COUNT });
    expect(trained.loss).toBeLessThan(0.01);
    expect(readdirSync(path('run')).sort()).toEqual([
      'config.json',
      'metrics.jsonl',
      'model.safetensors',
      'report.html',
      'state.safetensors',
    ]);
  });

  test("eval gives the error of reconstruct's output, and the worst images", async () => {
    await json('reconstruct', path('run'), path('x.npy'), '--out', path('y.npy'));
    const made = readNpy(path('y.npy'));
    const size = values.length / COUNT;
    const errors = Array.from(
      { length: COUNT },
      (_, n) =>
        set.image(n).reduce((sum, value, i) => sum + (value - made.values[n * size + i]) ** 2, 0) / size,
    );
    const { mse, count, worst } = await json('eval', path('run'), path('x.npy'), '--worst', 2);
    expect([made.shape, count, worst[0].index]).toEqual([shape, COUNT, errors.indexOf(Math.max(...errors))]);
    expectClose([mse], [errors.reduce((a, b) => a + b) / COUNT]);
  });

  test('moved images get the same codes, aligned views, and the reconstructions that the flags give', async () => {
    await writeArray('moved.npy', moveByHand(values, shape, { flip: true, turns: 1, shift: [3, SIZE - 5] }));
    const run = async (command, data, out, ...flags) =>
      json(command, path('run'), path(data), '--out', path(out), ...flags);
    await Promise.all([run('encode', 'x.npy', 'a.npz'), run('encode', 'moved.npy', 'b.npz')]);
    const [a, b] = [readNpz(path('a.npz')), readNpz(path('b.npz'))];
    expect([a.invariant.shape, a.pose.shape]).toEqual([
      [COUNT, 32],
      [COUNT, 4],
    ]);
    expectSameBytes(b.invariant.values, a.invariant.values);
    expect(b.pose.values).not.toEqual(a.pose.values);
    await Promise.all([run('align', 'x.npy', 'a.npy'), run('align', 'moved.npy', 'b.npy')]);
    expectSameBytes(readNpy(path('b.npy')).values, readNpy(path('a.npy')).values);
    expect(readNpy(path('a.npy')).values[3 * (SIZE / 2) * (SIZE + 1)]).toBeGreaterThan(0.4);
    await Promise.all([
      run('reconstruct', 'x.npy', 'c.npy', '--flip', '--rotate', 90, '--shift', '3,-5'),
      run('reconstruct', 'moved.npy', 'd.npy'),
    ]);
    expectSameBytes(readNpy(path('c.npy')).values, readNpy(path('d.npy')).values);
  });

  test('check passes a GAE, and measures a baseline', async () => {
    expect(await json('check', path('run'), path('x.npy'), '--count', 8)).toMatchObject({
      error: 0,
      exact: true,
      promised: true,
      elements: 16,
    });
    const baseline = await json('check', path('convae'), path('x.npy'), '--count', 8);
    expect([baseline.error > 0, baseline.promised]).toEqual([true, false]);
  });

  test('check fails a model that breaks its promise', async () => {
    await use('wasm');
    // Two equal dots tie without being a symmetry, so sampling between them is not exact.
    await saveModel(
      path('sampling'),
      new GroupAutoencoder({ shape: [64, 64, 1], group: 'p1', preset: 'paper', ties: 'sample', channels: 2 }),
    );
    const { code, stdout } = await gsub(
      'check',
      path('sampling'),
      put(path('twins.npy'), await npy([1, 64, 64], (i) => Number(i === 325 || i === 1958))),
    );
    expect([code, stdout]).toEqual([1, expect.stringContaining('is NOT exact')]);
  });

  test('similar finds each planted copy, and the nearest neighbour', async () => {
    const copies = eightMotions(SIZE, new Random(1)).map((motion, i) =>
      moveByHand(set.image(i), [1, ...set.shape], motion),
    );
    const planted = await writeArray(
      'planted.npy',
      Float32Array.from([...values, ...copies.flatMap((copy) => [...copy])]),
    );
    const { groups } = await json('similar', path('run'), planted);
    expect(groups.map((group) => group.map(({ index }) => index))).toEqual(
      copies.map((_, i) => [i, COUNT + i]),
    );
    const { neighbours } = await json(
      'similar',
      path('run'),
      path('folder'),
      '--to',
      put(path('query.png'), await encodePng(copies[5], set.shape)),
      '--top',
      3,
    );
    expect(neighbours.map(({ distance }) => distance > 0)).toEqual([false, true, true]);
    expect(neighbours[0].name).toMatch(/\/5\.png$/);
  });

  test("reconstructions come at each input's own size", async () => {
    const wide = put(path('wide.npy'), await npy([2, 30, 50], (i) => Number(i % 50 > 20)));
    await json('reconstruct', path('run'), wide, '--out', path('wide-out.npy'));
    expect(readNpy(path('wide-out.npy')).shape).toEqual([2, 30, 50, 3]);
  });

  test('a file name stays text in the report and the CSV, and inside the output folder', async () => {
    const png = await encodePng(set.image(0), set.shape);
    const zip = put(
      path('names.zip'),
      zipSync({ [HOSTILE]: png, '../../escape.png': png, 'é.png': png, 'É.jpg': png }),
    );
    await json('train', zip, '--out', path('names'), '--steps', 1, ...quick);
    const report = readFileSync(path('names', 'report.html'), 'utf8');
    expect(report).toContain('&#60;img src=x');
    expect(report).not.toMatch(/<img src=x|https?:/);
    await json('encode', path('names'), zip, '--out', path('names.csv'));
    const csv = readFileSync(path('names.csv'), 'utf8');
    expect(csv).toMatch(/^\ufeffname,label,row,column,rotate,flip,z0,/);
    expect(csv).toContain(`\n"'=1+1,""<img src=x onerror=alert(1)>"".png",`);
    await json('align', path('names'), zip, '--out', path('deep', 'er', 'pngs'));
    expect(
      readdirSync(path('deep'), { recursive: true })
        .filter((name) => name.endsWith('.png'))
        .map((name) => name.slice(0, 8)),
    ).toEqual(Array(4).fill('er/pngs/'));
  });

  test('a classifier learns from folders, and predicts their names', async () => {
    await json(
      'train',
      path('folder'),
      '--out',
      path('classifier'),
      '--model',
      'classifier',
      '--steps',
      250,
      ...quick,
    );
    expect((await json('eval', path('classifier'), path('folder'))).accuracy).toBeGreaterThan(0.9);
    const { classes, predictions } = await json(
      'predict',
      path('classifier'),
      path('folder', 'heart'),
      '--out',
      path('p.csv'),
    );
    expect(classes).toEqual(['ellipse', 'heart', 'square']);
    expect(predictions.filter(({ label }) => label === 'heart').length / predictions.length).toBeGreaterThan(
      0.7,
    );
    expect(readFileSync(path('p.csv'), 'utf8')).toMatch(/^name,label,p\(ellipse\),p\(heart\),p\(square\)\n/);
  });

  test('MONet trains, segments at the size of its input, and is scored', async () => {
    await json(
      'train',
      'multi-sprites-small',
      '--size',
      16,
      '--out',
      path('monet'),
      '--model',
      'monet-gae',
      '--equivariant',
      '--steps',
      3,
      '--count',
      8,
      ...quick,
    );
    const scenes = path('true-scenes.npz');
    await json('data', 'multi-sprites-small', '--count', 3, '--out', scenes);
    await json('segment', path('monet'), scenes, '--out', path('segments.npz'));
    expect(readNpz(path('segments.npz')).segments.shape).toEqual([3, 32, 32]);
    expect(Math.abs((await json('eval', path('monet'), scenes)).foregroundAri)).toBeLessThanOrEqual(1);
    expect(await json('check', path('monet'), scenes)).toMatchObject({ exact: true, promised: true });
    expect(readFileSync(path('monet', 'report.html'), 'utf8')).toContain('slot 3');
  });

  test('the MONet-GAE under models/ finds the objects of fresh scenes', async () => {
    const run = fileURLToPath(new URL('../../../models/monet-gae-p1', import.meta.url));
    expect((await json('eval', run, 'multi-sprites-small', '--count', 200)).foregroundAri).toBeGreaterThan(
      0.75,
    );
  });

  test('the 64×64 MONet-GAE under models/ finds the sprites of Multi-dSprites', async (context) => {
    const run = fileURLToPath(new URL('../../../models/monet-gae-p1-64', import.meta.url));
    const scenes = [shared(context, 'data/dsprites/dsprites_subset.npz'), '--recipe', 'multi-dsprites'];
    expect((await json('eval', run, ...scenes, '--count', 50, '--seed', 1)).foregroundAri).toBeGreaterThan(
      0.9,
    );
  });

  test.skipIf(installedBindings().length > 0)('--backend tensorflow says how to install it', async () => {
    const { code, stderr } = await gsub('eval', path('run'), 'sprites', '--backend', 'tensorflow');
    expect([code, stderr]).toEqual([1, expect.stringContaining('npm install @tensorflow/tfjs-node')]);
  });

  test('data says what it read, and writes it', async () => {
    expect(await json('data', path('folder'), '--out', path('folder.npz'))).toMatchObject({
      count: COUNT,
      shape: set.shape,
      skipped: [],
    });
    expect(await json('data', path('folder.npz'))).toMatchObject({ classes: ['ellipse', 'heart', 'square'] });
    await json('data', 'multi-sprites-small', '--count', 3, '--out', path('scenes.npz'));
    expect(Object.entries(readNpz(path('scenes.npz'))).map(([name, array]) => [name, array.shape])).toEqual([
      ['images', [3, 32, 32, 3]],
      ['segments', [3, 32, 32]],
    ]);
  });

  test('the demo writes every part of its report', async () => {
    const { errors, convae, report } = await json(
      'demo',
      '--out',
      path('demo'),
      '--steps',
      2,
      '--threads',
      1,
    );
    expect([errors, convae.errors.code > 0]).toEqual([{ code: 0, reconstruction: 0 }, true]);
    const headings = [...readFileSync(report, 'utf8').matchAll(/<h2>(.*?)<\/h2>/g)].map(([, text]) => text);
    expect(headings).toEqual(
      expect.arrayContaining([
        'Reconstructions',
        'Equivariance error',
        'Editing the pose',
        'Swapping codes',
        'Training loss',
      ]),
    );
  });

  test('the run folder of format 1 still loads, and gives the codes that it gave', async () => {
    const fixture = (name) => fileURLToPath(new URL(`fixtures/format-1/${name}`, import.meta.url));
    await json('encode', fixture('run'), fixture('images.npz'), '--out', path('fixture.npz'));
    const [now, then] = [readNpz(path('fixture.npz')), readNpz(fixture('codes.npz'))];
    expectClose(now.invariant.values, then.invariant.values);
    expect(now.pose).toEqual(then.pose);
  });

  test.each([
    [1, /missing.npy: there is no such file/, (none) => ['train', path('missing.npy'), '--out', none]],
    [1, /empty.npy: it is empty/, (none) => ['train', put(path('empty.npy'), ''), '--out', none]],
    [
      1,
      /cut.npy: it is cut off/,
      (none) => ['train', put(path('cut.npy'), readFileSync(path('x.npy')).subarray(0, 999)), '--out', none],
    ],
    [
      1,
      /\[2, 2, 2, 2, 2\] is not images/,
      async (none) => ['train', put(path('rank.npy'), await npy([2, 2, 2, 2, 2], () => 0)), '--out', none],
    ],
    [
      1,
      /has 5 channels, and cannot be read as 3/,
      async () => ['eval', path('run'), put(path('five.npy'), await npy([1, 8, 8, 5], () => 0))],
    ],
    [1, /no run folder at/, () => ['eval', path('nothing'), 'sprites']],
    [1, /already holds a run/, () => ['train', 'sprites', '--out', path('run')]],
    [1, /too few to learn from 99/, (none) => ['train', path('x.npy'), '--out', none, '--train-size', 99]],
    [1, /two or more classes/, (none) => ['train', path('x.npy'), '--out', none, '--model', 'classifier']],
    [2, /unknown option '--stesp'.*--steps/, (none) => ['train', 'sprites', '--out', none, '--stesp', 3]],
    [2, /unknown command 'trian'/, () => ['trian']],
    [2, /whole number from 1/, (none) => ['train', 'sprites', '--out', none, '--steps', 0]],
    [
      2,
      /p4m has no turn by 45°/,
      () => ['reconstruct', path('run'), 'sprites', '--out', path('none.npy'), '--rotate', 45],
    ],
    [
      2,
      /must be a .npz file or a .csv file/,
      () => ['encode', path('run'), 'sprites', '--out', path('none.txt')],
    ],
    [
      2,
      /over or into the data/,
      () => ['align', path('run'), path('folder'), '--out', path('folder', 'aligned')],
    ],
    [2, /over or into the data/, () => ['reconstruct', path('run'), path('x.npy'), '--out', path('x.npy')]],
  ])('exit %i and one line: %s', async (code, message, args) => {
    const none = path(`none ${randomUUID()}`);
    const result = await gsub(...(await args(none)));
    expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(/^gsub: [^\n]*\n$/) });
    expect(result.stderr).toMatch(message);
    expect(existsSync(none)).toBe(false);
  });
});
