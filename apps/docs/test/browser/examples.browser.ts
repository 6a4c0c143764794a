import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { sprites } from '@gsub/datasets';
import { encodePng } from '@gsub/datasets/node';
import { publishedWeights } from '@gsub/runs/node/internal';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { put } from '../../../../packages/datasets/test/files.js';
import { temporaryPaths } from '../../../../test/folders.js';
import { objects } from '../../../../test/objects.js';
import { MAY_DOWNLOAD } from '../../../../test/transformer.js';
import { json } from '../../../cli/test/gsub.js';
import { visitor } from './site.js';

const [open, path] = [visitor(), temporaryPaths()];

const sharp = createRequire(new URL('../../../../packages/datasets/', import.meta.url))('sharp');

const named = (page, label) => page.getByLabel(label, { exact: true });
const text = (page, label) => () => named(page, label).textContent();
const number = (page, label) => async () => Number.parseFloat(await text(page, label)());
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const pixelsOf = (canvas) =>
  canvas.evaluate((own) =>
    [...own.getContext('2d').getImageData(0, 0, own.width, own.height).data].filter((_, i) => i % 4 < 3),
  );
const meanSquare = (a, b) => a.reduce((sum, value, i) => sum + ((value - b[i]) / 255) ** 2, 0) / a.length;
const errorOfBlack = (pixels) => meanSquare(pixels, new Uint8Array(pixels.length));

/** Places are shares of the element's width and height. */
async function drag(page, element, from, to) {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await element.boundingBox();
  await page.mouse.move(x + from[0] * width, y + from[1] * height);
  await page.mouse.down();
  await page.mouse.move(x + to[0] * width, y + to[1] * height, { steps: 4 });
  await page.mouse.up();
}

test('a shift by one changes what a plain stride keeps, and not what ours does', async () => {
  const page = await open('idea.html');
  await expect.poll(number(page, 'Plain stride sum')).toBe(22);
  expect(await number(page, 'Equivariant sum')()).toBe(22);
  await page.getByRole('slider').press('ArrowRight');
  await expect.poll(number(page, 'Plain stride sum')).toBe(4);
  expect(await number(page, 'Equivariant sum')()).toBe(22);
});

test('cosets are counted and coloured, and elements compose', async () => {
  const page = await open('groups.html');
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  const colours = () =>
    page
      .locator('.cosets > polygon')
      .evaluateAll((all) => new Set(all.map((wedge) => wedge.getAttribute('fill'))).size);
  expect([await text(page, 'Cosets')(), await colours()]).toEqual(['4 cosets of 72', 4]);
  await named(page, 'Group').selectOption('p6');
  await named(page, 'Stride').selectOption('3');
  await named(page, 'Subgroup').selectOption({ index: 1 });
  expect([await text(page, 'Cosets')(), await colours()]).toEqual(['18 cosets of 12', 18]);
  await named(page, 'Group').selectOption('p2');
  await page.locator('.cosets').press('ArrowDown');
  expect(await Promise.all(['a', 'b', 'a·b'].map((name) => text(page, name)()))).toEqual([
    'turn 180°, shift (3, 1)',
    'turn 0°, shift (1, 2)',
    'turn 180°, shift (2, 5)',
  ]);
});

test('fields turn with the image, exactly at a quarter turn', async () => {
  const page = await open('steerable.html');
  await expect.poll(text(page, 'Drift')).toBe('exactly 0');
  const upright = await pixelsOf(named(page, 'The scalar field'));
  await page.getByRole('slider').fill('45');
  await expect.poll(number(page, 'Drift')).toBeGreaterThan(0);
  expect(await number(page, 'Drift')()).toBeLessThan(10);
  await page.getByRole('slider').fill('180');
  await expect.poll(text(page, 'Drift')).toBe('exactly 0');
  const reds = (pixels) => pixels.filter((_, i) => i % 3 === 0);
  expect(Math.max(...upright)).toBe(255);
  expect(reds(await pixelsOf(named(page, 'The scalar field'))).reverse()).toEqual(reds(upright));
  expect(await named(page, 'The vector field').locator('path').count()).toBeGreaterThan(20);
});

describe('what and where', () => {
  const ready = async (...more) => {
    const page = await open('', ...more);
    await expect.poll(text(page, 'Pose')).toMatch(/row/);
    return [page, page.getByRole('application')];
  };
  const changesPose = async (page, action) => {
    const before = await text(page, 'Pose')();
    await action();
    await expect.poll(text(page, 'Pose')).not.toBe(before);
  };

  test("the code stands still and the reconstruction follows, while the ConvAE's falls apart", async () => {
    const [page, image] = await ready();
    const [ours, theirs] = [await number(page, 'gsub error')(), await number(page, 'ConvAE error')()];
    const blank = errorOfBlack(await pixelsOf(image));
    expect(Math.max(ours, theirs)).toBeLessThan(blank / 10);
    await changesPose(page, () => image.press('ArrowUp'));
    await changesPose(page, () => press(page, 'Turn'));
    await changesPose(page, () => press(page, 'Flip'));
    await changesPose(page, () => drag(page, image, [0.5, 0.5], [0.8, 0.25]));
    await expect.poll(number(page, 'ConvAE error')).toBeGreaterThan(blank / 2);
    await expect
      .poll(async () => meanSquare(await pixelsOf(image), await pixelsOf(named(page, 'gsub reconstruction'))))
      .toBeCloseTo(ours, 4);
    expect([await text(page, 'gsub drift')(), await number(page, 'gsub error')()]).toEqual(['0%', ours]);
    expect(await number(page, 'ConvAE drift')()).toBeGreaterThan(20);
  });

  test('it takes a drawing and a file, and names a file that is no picture', async () => {
    const [page, image] = await ready();
    await press(page, 'Draw');
    await drag(page, image, [0.1, 0.2], [0.4, 0.2]);
    await expect.poll(text(page, 'Pose')).toMatch(/row 12, column 1[56],/);
    const file = (name, bytes) =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name, mimeType: 'image/png', buffer: Buffer.from(bytes) });
    await changesPose(page, async () => file('a.png', await encodePng(sprites().image(0), [64, 64, 3])));
    await file('<b>.png', 'text');
    await expect
      .poll(() => page.getByRole('alert').allTextContents())
      .toEqual(['<b>.png is not a picture that this browser can read.']);
  });

  test('a backend that starts is used, and one that cannot falls back with a message', async () => {
    const [page] = await ready({}, (context) =>
      // The worker of a browser without WebGPU.
      context.route(/\/assets\/worker-.*\.js$/, async (route) => {
        const body = `delete WorkerNavigator.prototype.gpu;${await (await route.fetch()).text()}`;
        await route.fulfill({ body, contentType: 'text/javascript' });
      }),
    );
    for (const [backend, message] of [
      ['cpu', ''],
      ['webgpu', 'This browser does not offer webgpu, so this runs on wasm.'],
    ]) {
      await named(page, 'Backend').selectOption(backend);
      await changesPose(page, () => press(page, 'Turn'));
      expect([await page.locator('[role=status]').textContent(), await text(page, 'gsub drift')()]).toEqual([
        message,
        '0%',
      ]);
    }
  });

  test('it shows progress until the models have come', async () => {
    let release = null;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    const page = await open('', {}, (context) =>
      context.route('**/convae/*', (route) => held.then(() => route.continue())),
    );
    await expect.poll(() => page.locator('progress').evaluate((bar) => bar.value)).toBe(0.5);
    release();
    await expect.poll(() => page.locator('progress').count()).toBe(0);
  });
});

test('a model trains, stops, and downloads as a run that the command opens', async () => {
  const page = await open('training.html');
  await press(page, 'Train');
  await expect.poll(number(page, 'Step')).toBeGreaterThan(300);
  await press(page, 'Stop');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  expect(await number(page, 'Step')()).toBeLessThan(1000);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(await download.path()))))
    put(path('run', name), bytes);
  const { mse } = await json('eval', path('run'), 'sprites', '--count', 64);
  const [image, made] = await Promise.all(
    ['Held-out images 1', 'Reconstructions 1'].map((name) => pixelsOf(named(page, name))),
  );
  expect(mse).toBeLessThan(0.005);
  expect(meanSquare(image, made)).toBeLessThan(errorOfBlack(image) / 4);
});

test('a scene splits into slots, and a dragged object moves alone', async () => {
  const page = await open('objects.html');
  const canvas = page.getByRole('application');
  await expect.poll(async () => (await pixelsOf(canvas)).some(Boolean)).toBe(true);
  const whole = await pixelsOf(canvas);
  expect(meanSquare(whole, await pixelsOf(named(page, 'The scene')))).toBeLessThan(0.005);
  /** The centre of what differs, as [column, row]. */
  const centreOf = (a, b) => {
    const changed = [...a.keys()].filter((i) => Math.abs(a[i] - b[i]) > 25).map((i) => Math.floor(i / 3));
    return [(i) => i % 32, (i) => i >> 5].map(
      (of) => changed.reduce((sum, i) => sum + of(i), 0) / changed.length,
    );
  };
  await press(page, 'Remove');
  await expect.poll(() => pixelsOf(canvas)).not.toEqual(whole);
  const without = await pixelsOf(canvas);
  const start = centreOf(whole, without);
  await press(page, 'Put back');
  await expect.poll(() => pixelsOf(canvas)).toEqual(whole);
  const by = start.map((place) => (place < 16 ? 3 : -3));
  const shares = (steps) => start.map((place, i) => (Math.round(place) + 0.5 + steps * by[i]) / 32);
  await drag(page, canvas, shares(0), shares(1));
  await expect
    .poll(async () =>
      Math.hypot(...centreOf(await pixelsOf(canvas), without).map((place, i) => place - start[i] - by[i])),
    )
    .toBeLessThan(1.5);
});

test.each(['metafun', 'markov-np'])(
  '%s: a new point draws the curve to it, and narrows the band',
  async (name) => {
    const page = await open(`${name}.html`);
    const prediction = async () => (await text(page, 'Prediction')()).split('±').map(Number);
    await expect.poll(async () => (await prediction())[1]).toBeGreaterThan(1.2);
    const plot = page.getByRole('application');
    await plot.press('Enter');
    await expect.poll(async () => (await prediction())[1]).toBeLessThan(0.6);
    expect(Math.abs((await prediction())[0] + 1)).toBeLessThan(0.25);
    await press(page, 'Clear');
    await expect.poll(text(page, 'Prediction')).toBe('');
    await drag(page, plot, [0.25, 0.25], [0.25, 0.25]);
    await expect.poll(async () => Math.abs((await prediction())[0] - 1.5)).toBeLessThan(0.3);
  },
);

test("MetaFun's earlier iterations are drawn, and each can be chosen", async () => {
  const page = await open('metafun.html');
  const curves = () => page.getByRole('application').locator('polyline').count();
  await expect.poll(curves).toBe(6);
  const last = await text(page, 'Prediction')();
  await page.getByLabel('Iterations').selectOption('1');
  await expect.poll(curves).toBe(2);
  expect(await text(page, 'Prediction')()).not.toBe(last);
});

test('a chosen folder becomes an atlas, and nothing is sent', async () => {
  const set = objects({ count: 24 });
  for (let i = 0; i < set.count; i++) {
    mkdirSync(path('mine', set.classes[i % 3]), { recursive: true });
    // Dim 16-bit values, which 8 bits would make black.
    const values = Uint16Array.from(set.image(i), (value) => 200 * Math.max(0, value));
    const [height, width] = set.shape;
    const image = sharp(values, { raw: { height, width, channels: 1 } }).toColourspace('grey16');
    const name = path('mine', set.classes[i % 3], `${i}.${i % 2 ? 'tif' : 'png'}`);
    await (i % 2 ? image.tiff({ compression: 'packbits' }) : image.png({ progressive: i % 4 === 0 })).toFile(
      name,
    );
  }
  writeFileSync(path('mine', 'notes.txt'), 'Not a picture');
  const page = await open('try.html');
  const sent = [];
  page.on('request', (request) => request.method() !== 'GET' && sent.push(request.url()));
  await expect.poll(() => page.getByLabel('Choose a folder').isEnabled()).toBe(true);
  await page.getByLabel('Choose a folder').setInputFiles(path('mine'));
  const atlas = page.frameLocator('iframe');
  await atlas.getByText('24 objects in 3 clusters').waitFor({ timeout: 90_000 });
  await atlas.getByText('knot: 100%').waitFor();
  expect(await page.getByLabel('Your atlas').textContent()).toContain('skipped: 1, such as notes.txt');
  expect(await atlas.locator('h1').textContent()).toMatch(/^mine /);
  expect(sent).toEqual([]);

  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.message()) && dialog.dismiss());
  await page.getByRole('link', { name: 'Results', exact: true }).click();
  await expect.poll(() => asked).toEqual(['The atlas has not been downloaded. Leave, and lose it?']);
  put(path('empty', 'notes.txt'), 'Not a picture');
  await page.getByLabel('Choose a folder').setInputFiles(path('empty'));
  await page.locator('.drop').getByRole('alert').getByText('it holds no images').waitFor();
  expect(await page.locator('iframe, a[download]').count()).toBe(0);
});

test('with DINOv2 chosen, the page fetches its weights, and refuses any others', async (context) => {
  if (!MAY_DOWNLOAD) context.skip('needs GSUB_DOWNLOAD=1');
  const bytes = await publishedWeights({ mayDownload: true });
  const bodies = [bytes.subarray(0, 1000), bytes];
  const hub = createServer((_, response) =>
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end(bodies.shift()),
  );
  await once(hub.listen(0, '127.0.0.1'), 'listening');
  const local = `http://127.0.0.1:${hub.address().port}/`;
  const page = await open('try.html', {}, async (browser) => {
    await browser.route(local, (route) => route.continue());
    await browser.route('https://huggingface.co/facebook/dinov2-small/**', (route) =>
      route.fulfill({ status: 302, headers: { location: local, 'access-control-allow-origin': '*' } }),
    );
  });
  const set = objects({ count: 6 });
  const choose = async (folder) => {
    mkdirSync(path(folder));
    for (let i = 0; i < set.count; i++)
      writeFileSync(path(folder, `${i}.png`), await encodePng(set.image(i), set.shape));
    await expect.poll(() => page.getByLabel('Choose a folder').isEnabled()).toBe(true);
    await page.getByLabel('Features').selectOption({ index: 1 });
    await page.getByLabel('Choose a folder').setInputFiles(path(folder));
  };
  await choose('refused');
  await page.getByText('does not have its published checksum').waitFor();
  await choose('taken');
  const atlas = page.frameLocator('iframe');
  await atlas.getByText('6 objects in').waitFor({ timeout: 90_000 });
  expect(await atlas.locator('body').textContent()).toContain('features of DINOv2');
  hub.close();
});
