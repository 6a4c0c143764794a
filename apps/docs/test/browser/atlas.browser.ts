import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { encodeNpy, encodePng } from '@gsub/datasets/node';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { chromiumOptions } from '../../../../test/chromium.js';
import { temporaryPaths } from '../../../../test/folders.js';
import { objects } from '../../../../test/objects.js';
import { solids } from '../../../../test/solids.js';
import { start } from '../../../cli/test/gsub.js';

const path = temporaryPaths();
const BIN = fileURLToPath(new URL('../../../cli/bin/gsub.js', import.meta.url));
const gsub = (...args) => promisify(execFile)(process.execPath, [BIN, ...args]);
const HOSTILE = '<img src=x onerror=alert(1)>';
const QUICK = ['--steps', '20', '--threads', '1'];
let [browser, complaints] = [null, []];

beforeAll(async () => {
  mkdirSync(path('images'));
  const set = objects({ count: 90, noise: 0.03 });
  const names = Array.from({ length: 90 }, (_, i) => (i === 1 ? `=${HOSTILE}.png` : `w${i % 2}_${i}.png`));
  for (const [i, name] of names.entries())
    writeFileSync(path('images', name), await encodePng(set.image(i === 89 ? 2 : i), set.shape));
  writeFileSync(path('plate.csv'), `well,treatment\nw0,control\nw1,</script>${HOSTILE}\n`);
  await gsub('explore', path('images'), '--table', path('plate.csv'), '--out', path('run'), ...QUICK);
  await gsub('explore', '--count', '70', '--size', '32', '--out', path('cells'), ...QUICK);
  // With no WebGL at all.
  browser = await chromium.launch({ ...chromiumOptions(), args: ['--disable-3d-apis'] });
});
afterEach(async () => {
  const seen = complaints;
  await Promise.all(browser.contexts().map((context) => context.close()));
  complaints = [];
  expect(seen).toEqual([]);
});
afterAll(() => browser.close());

async function visit(run = 'run', options = {}) {
  const page = await (
    await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options })
  ).newPage();
  const url = run.startsWith('http') ? run : pathToFileURL(path(run, 'atlas.html')).href;
  page.on(
    'request',
    (request) =>
      request.url().startsWith(url.split('?')[0]) ||
      /^(data|blob):/.test(request.url()) ||
      complaints.push(request.url()),
  );
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.stack));
  page.on('dialog', () => complaints.push('A name ran as code.'));
  await page.goto(url);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const save = async (name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    await download.saveAs(path(download.suggestedFilename()));
    return readFileSync(path(download.suggestedFilename()));
  };
  const map = page.locator('.stage > canvas');
  return {
    page,
    button,
    save,
    map,
    tab: (name) => page.getByRole('tab', { name }).click(),
    selected: () => page.locator('.selection b').textContent(),
  };
}

const pixelsOf = (canvas) => canvas.evaluate((element) => element.toDataURL());
/** Does something, and expects a canvas to be drawn anew. */
async function expectChange(canvas, act) {
  await canvas.page().waitForTimeout(150);
  const before = await pixelsOf(canvas);
  await act();
  await expect.poll(async () => (await pixelsOf(canvas)) !== before).toBe(true);
}

/** Where on the page the map has a colour, given as red, green and blue. */
const placesOf = (map, colour) =>
  map.evaluate((canvas, wanted) => {
    const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const { left, top } = canvas.getBoundingClientRect();
    const places = [];
    for (let i = 0; i < data.length / 4; i++)
      if (wanted.every((value, k) => data[4 * i + k] === value))
        places.push([left + (i % width), top + Math.floor(i / width)]);
    return places;
  }, colour);
const FIRST_COLOUR = [0, 114, 178];

const parsed = (page, bytes) =>
  page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
    const count = (name) => svg.querySelectorAll(name).length;
    return {
      circles: count('circle'),
      errors: count('parsererror, script, img'),
      text: svg.documentElement.textContent,
    };
  }, String(bytes));

test('the map pans, zooms to pictures, takes any column, and is saved', async () => {
  const { page, map, button, save } = await visit();
  await expect.poll(async () => (await placesOf(map, FIRST_COLOUR)).length).toBeGreaterThan(300);
  expect(await placesOf(map, [0, 0, 0])).toEqual([]);
  const [[x, y]] = await placesOf(map, FIRST_COLOUR);
  await page.mouse.move(x, y + 3);
  await page.getByRole('tooltip').getByText('cluster: 0').waitFor();
  await page.mouse.wheel(0, -700);
  await expect.poll(async () => (await placesOf(map, [0, 0, 0])).length).toBeGreaterThan(100);
  await expectChange(map, async () => {
    await page.mouse.down();
    await page.mouse.move(x + 60, y + 40);
    await page.mouse.up();
  });
  await expectChange(map, () => button('Show all').click());
  for (const column of ['size', 'treatment'])
    await expectChange(map, () => page.getByLabel('Colour by').selectOption(column));
  expect(await page.getByLabel('Legend').textContent()).toContain(`</script>${HOSTILE}`);
  expect((await save('Save PNG')).subarray(1, 4).toString()).toBe('PNG');
  const svg = await parsed(page, await save('Save SVG'));
  expect([svg.circles, svg.text.includes('</script><img src=x'), svg.errors]).toEqual([90, true, 0]);
});

test('a lasso selects what it encloses, and that is exported as text', async () => {
  const { page, map, save, selected } = await visit();
  await expect.poll(async () => (await placesOf(map, FIRST_COLOUR)).length).toBeGreaterThan(300);
  const places = await placesOf(map, FIRST_COLOUR);
  const [xs, ys] = [0, 1].map((axis) => [
    Math.min(...places.map((at) => at[axis])) - 4,
    Math.max(...places.map((at) => at[axis])) + 4,
  ]);
  await page.keyboard.down('Shift');
  await page.mouse.move(xs[0], ys[0]);
  await page.mouse.down();
  for (const [a, b] of [
    [1, 0],
    [1, 1],
    [0, 1],
  ])
    await page.mouse.move(xs[a], ys[b]);
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await expect.poll(selected).toBe('30 objects selected');
  const rows = String(await save('Export CSV'))
    .trim()
    .split('\n');
  expect(rows.slice(1).map((row) => row.split(',')[2])).toEqual(new Array(30).fill('0'));
  await page.getByLabel('Find by name').fill('onerror');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: `=${HOSTILE}.png` }).waitFor();
  expect(String(await save('Export CSV'))).toContain(`\n'=${HOSTILE}.png,`);
});

test('labels train a classifier, survive a reload, and go back to explore', async () => {
  const { page, button, tab, save, selected } = await visit();
  for (const [cluster, label] of ['=hook', 'knöt', HOSTILE].entries()) {
    await tab('Clusters');
    for (const n of [0, 1, 2])
      await page
        .getByLabel(`Cluster ${cluster}`, { exact: true })
        .locator('.gallery button')
        .nth(n)
        .click({ modifiers: ['Shift'] });
    await page.getByLabel('Label', { exact: true }).fill(label);
    await button('Apply label').click();
    await expect.poll(selected).toBe('Nothing selected');
  }
  await page.reload();
  await tab('Labels');
  await page.getByText('Held-out accuracy 100%, as a mean over 3 labels, from 9 objects.').waitFor();
  expect(
    await page.getByRole('table').filter({ hasText: 'Guessed' }).locator('td').allTextContents(),
  ).toEqual(['3', '27', '3', '27', '3', '27']);
  await page.getByLabel('Show', { exact: true }).selectOption('uncertain');
  await page.getByLabel('Least certain').locator('.gallery button').first().click();
  await expect.poll(selected).toBe('1 object selected');
  await page.keyboard.press('1');
  await page.getByText('from 10 objects').waitFor();
  await button('Undo').click();
  await page.getByText('from 9 objects').waitFor();
  await save('Export labels');
  await gsub(
    'explore',
    path('images'),
    '--labels',
    path('labels.csv'),
    '--out',
    path('run'),
    '--table',
    path('plate.csv'),
    '--resume',
  );
  const [heading, ...rows] = readFileSync(path('run', 'objects.csv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(heading.slice(1, 5)).toEqual(['label', 'cluster', 'predicted', 'probability']);
  expect(rows.filter((row) => row[1])).toHaveLength(9);
  expect([...new Set(rows.map((row) => row[2] + row[3]))].sort()).toEqual([
    "0'=hook",
    '1knöt',
    `2${HOSTILE}`,
  ]);
});

test("an object's panel has its views, channels, neighbours and place", async () => {
  const { page } = await visit('cells');
  expect(await page.getByLabel('Cluster 0', { exact: true }).textContent()).toMatch(
    /\d+ objects, \d+%.*(round|spindle|star|crescent): \d+%/,
  );
  await page.getByLabel('Shares of').selectOption('treatment');
  expect(await page.getByLabel('Cluster 0', { exact: true }).textContent()).toMatch(/(control|drug): \d+%/);
  await page.locator('.gallery button').first().click();
  const views = ['As found', 'Aligned', 'Reconstructed'].map((name) =>
    page.getByRole('img', { name, exact: true }),
  );
  await expect.poll(async () => new Set(await Promise.all(views.map(pixelsOf))).size).toBe(3);
  const { y, height } = await page.getByLabel('Surroundings').locator('svg').boundingBox();
  expect(y + height).toBeLessThan((await page.locator('.selection').boundingBox()).y);
  await page.getByText('Channels and contrast').click();
  await expectChange(views[0], () => page.getByLabel('Show channel').first().uncheck());
  await expectChange(views[0], () => page.getByLabel('Colour of channel').last().fill('#ffaa00'));
  await expectChange(views[0], () => page.getByLabel('White of channel').last().fill('0.5'));
  await page.getByText('Channels and contrast').click();
  expect(await page.locator('.gallery button').count()).toBe(14);
  await page.getByLabel('Zoom', { exact: true }).fill('0');
  const row = Number(await page.locator('dt:text("field_row") + dd').textContent());
  const side = JSON.parse(readFileSync(path('cells', 'config.json'), 'utf8')).data.preparation.source
    .shape[0];
  const markRow = async () =>
    (Number(await page.locator('.mark').first().getAttribute('cy')) * side) / 400 - 0.5;
  await expect.poll(async () => Math.abs((await markRow()) - row)).toBeLessThan(0.6);
  const name = await page.locator('.gallery button').first().getAttribute('title');
  await page.locator('.gallery button').first().click();
  await page.getByRole('heading', { name, exact: true }).waitFor();
});

test('it works by keyboard in dark mode, and lists the copies and the modes', async () => {
  const { page, map, selected } = await visit('run', { colorScheme: 'dark' });
  await expect
    .poll(() => map.evaluate((canvas) => canvas.getContext('2d').getImageData(0, 0, 1, 1).data[0]))
    .toBe(0x14);
  while (!(await map.evaluate((canvas) => canvas === document.activeElement)))
    await page.keyboard.press('Tab');
  await page.keyboard.press('s');
  await expect.poll(selected).toBe('90 objects selected');
  for (const key of ['+', 'ArrowLeft']) await expectChange(map, () => page.keyboard.press(key));
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: 'Object', selected: true }).focus();
  for (let i = 0; i < 4; i++) await page.keyboard.press('ArrowRight');
  const copies = page.getByLabel('Copies', { exact: true }).locator('.gallery button');
  await expect
    .poll(() => copies.evaluateAll((buttons) => buttons.map(({ title }) => title)))
    .toEqual(['w0_2.png', 'w1_89.png']);
  for (const list of ['Outliers', 'Unsure poses'])
    expect(await page.getByLabel(list, { exact: true }).locator('canvas').count()).toBe(18);
  await page.keyboard.press('ArrowRight');
  await page.getByRole('img', { name: 'All objects, mode 1, step 7' }).waitFor();
});

test.each([
  ['one', 1, 0.7],
  ['five', 5, 0.7],
  ['blanks', 40, 0],
])('%s gives a page', async (name, count, gain) => {
  mkdirSync(path(`${name}-images`));
  const set = objects({ count, gain });
  for (let i = 0; i < count; i++)
    writeFileSync(path(`${name}-images`, `${i}.png`), await encodePng(set.image(i), set.shape));
  await gsub('explore', path(`${name}-images`), '--out', path(name), '--steps', '2');
  const { page, tab } = await visit(name);
  expect(await page.locator('h1').textContent()).toMatch(new RegExp(`${count} objects? in 1 cluster`));
  await page.locator('.gallery button').first().click();
  for (const panel of ['Selection', 'Labels', 'Table', 'Unusual', 'Shapes']) await tab(panel);
  expect(await page.locator('body').innerText()).not.toMatch(/NaN|undefined/);
});

test('a new batch lies over the old map, with guesses, and needs no autoencoder', async () => {
  await gsub('explore', '--count', '70', '--size', '32', '--out', path('week 1'), '--steps', '0');
  await gsub('explore', '--count', '20', '--seed', '1', '--out', path('week 2'), '--like', path('week 1'));
  const { page, map, tab } = await visit('week 2');
  expect(await page.locator('body').innerText()).toContain('grey points are the earlier run');
  expect(await page.getByRole('tab').allTextContents()).not.toContain('Shapes');
  await expectChange(map, () => page.getByLabel('Colour by').selectOption('predicted'));
  await page.locator('.gallery button').first().click();
  expect(await page.locator('figcaption').allTextContents()).not.toContain('Reconstructed');
  for (const panel of ['Selection', 'Labels', 'Table', 'Unusual']) await tab(panel);
  expect(await page.locator('body').innerText()).not.toMatch(/NaN|undefined/);
});

test('from a cluster to its label and back takes no Tab, and on a phone the bar is beside the map', async () => {
  const { page, button, selected } = await visit('run', { viewport: { width: 420, height: 800 } });
  const { y, height } = await page.locator('.selection').boundingBox();
  expect(y + height).toBeLessThanOrEqual(800);
  await button('Select cluster 1').press('Enter');
  await page.keyboard.type('hook\n');
  await expect.poll(selected).toBe('Nothing selected');
  await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('Select cluster 1');
  for (let i = 0; i < 3; i++) await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Select cluster 2');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(420);
});

test('histograms filter the map and the plate, and two selections are compared', async () => {
  const { page, map, tab, button, save, selected } = await visit('cells');
  await tab('Table');
  await expectChange(map, () => page.getByLabel('Across').selectOption('area'));
  for (const name of ['area', 'treatment']) await page.getByLabel('Add').selectOption(name);
  const wells = await page.locator('.well').count();
  await expectChange(map, () => page.getByLabel('Filter by treatment').selectOption({ label: 'drug' }));
  expect(await page.locator('.well').count()).toBeLessThan(wells);
  const drugged = Number.parseInt(await page.locator('output').textContent(), 10);
  const { x, y, width } = await page.locator('.brush').boundingBox();
  await page.mouse.move(x + width / 2, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width, y + 20);
  await page.mouse.up();
  await button('Select these').click();
  const least = Number(await page.getByLabel('area from').inputValue());
  const [heading, ...rows] = String(await save('Export CSV'))
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(rows.length).toBeLessThan(drugged);
  for (const row of rows)
    expect([row[heading.indexOf('treatment')], row[heading.indexOf('area')] >= least]).toEqual([
      'drug',
      true,
    ]);
  expect((await parsed(page, await save('Save SVG of area'))).text).toContain('area (pixels)');

  await tab('Selection');
  await page.getByRole('button', { name: 'Keep as B' }).click();
  await tab('Table');
  await button('Remove the chart of area').click();
  await page.locator('.well').first().click();
  await expect.poll(selected).not.toBe(`${rows.length} objects selected`);
  await tab('Selection');
  await page.getByRole('button', { name: 'Keep as A' }).click();
  await expect.poll(() => page.getByLabel('Comparison').locator('image').count()).toBe(2);
  expect(await page.getByLabel('Comparison').textContent()).toMatch(/area.*tests nothing/);
});

test('served, two tabs label through the tree and by guesses, and all of it is on disk', async () => {
  await gsub('explore', path('images'), '--out', path('served'), '--steps', '0');
  const server = start('view', path('served'), '--json');
  try {
    const { url } = JSON.parse((await once(server.child.stdout, 'data'))[0]);
    const [one, two] = [await visit(url), await visit(url)];
    await one.button('Open cluster 0').click();
    await one.page.getByLabel('Worst members').locator('.gallery button').first().click();
    await one.page.getByLabel('Label of the cluster').fill(HOSTILE);
    await one.button('Approve 29 objects').click();
    await one.page.getByRole('heading', { name: /^Cluster 1 / }).waitFor();
    // While a part is on its way, Enter must not label the whole cluster that still shows.
    const held = [];
    await one.page.route(/branch/, (route) => held.push(route), { times: 1 });
    await one.button('Split').click();
    await one.page.getByLabel('Label of the cluster').fill('knot');
    await one.page.keyboard.press('Enter');
    await expect.poll(() => held.length).toBe(1);
    await held[0].continue();
    await one.page.getByRole('heading', { name: /^Cluster 1\.1 .*with no label/ }).waitFor();
    await one.page.keyboard.press('Enter');

    await two.tab('Labels');
    await two.page.getByRole('img', { name: 'Held-out confusion' }).waitFor();
    await two.page.getByLabel('Show', { exact: true }).selectOption('next');
    await two.page.getByLabel('Grow', { exact: true }).selectOption('knot');
    await two.page.getByRole('button', { name: /^Accept [1-9]/ }).click();
    await two.page.getByText('Without accepted guesses').waitFor();
    const history = () =>
      readFileSync(path('served', 'view', 'history.jsonl'), 'utf8')
        .trim()
        .split('\n')
        .slice(1)
        .map(JSON.parse);
    expect(history().map(({ changes: [{ label, source }] }) => [label, source])).toEqual([
      [HOSTILE, 'cluster'],
      ['knot', 'cluster'],
      ['knot', 'accepted'],
    ]);
    await one.button('Undo').click();
    await expect.poll(() => history().at(-1).undoes).toBe(history()[1].id);

    await one.map.press('Enter');
    await one.page.getByText('Its image, at full resolution').first().waitFor();
    expect(await one.page.locator('.scale-bar').textContent()).toMatch(/^\d+ px$/);
    await Promise.all([one, two].map(({ page }) => page.close()));
  } finally {
    server.child.kill();
  }
});

test('a volume shows three projections, and its slices in turn', async () => {
  const set = solids({ count: 24 });
  const chunks = Array.from({ length: set.count }, (_, i) => set.image(i));
  await writeFile(
    path('solids.npy'),
    encodeNpy({ shape: [set.count, ...set.shape], type: 'float32', chunks }),
  );
  await gsub('explore', path('solids.npy'), '--volumes', '--out', path('solids'), ...QUICK);
  const { page, map } = await visit('solids');
  await map.press('Enter');
  const picture = (caption) => page.locator('figure', { hasText: caption }).locator('canvas');
  const projections = await Promise.all([...'zyx'].map((axis) => pixelsOf(picture(`along ${axis}`))));
  expect(new Set(projections).size).toBe(3);
  await expectChange(picture('Across z'), () => page.getByRole('slider', { name: 'Slice' }).press('Home'));
  await page.getByText('Channels and contrast').click();
  await expectChange(picture('along z'), () => page.getByLabel('Projection').selectOption('maximum'));
});

test("in a notebook's widget, the selection and the labels reach the kernel, and the labels come back after a reload", async () => {
  const page = await (await browser.newContext({ viewport: { width: 1280, height: 800 } })).newPage();
  page.on('pageerror', (error) => complaints.push(error.stack));
  const code = readFileSync(new URL('../../../python/src/gsub/atlas.js', import.meta.url), 'utf8');
  const state = {
    _page: readFileSync(path('run', 'atlas.html'), 'utf8'),
    _greeting: 'gsub notebook 1',
    _height: 700,
    _changes: [],
  };
  // As text, since the test runner rewrites an import in a function.
  const module = await page.evaluateHandle(`import("data:text/javascript,${encodeURIComponent(code)}")`);
  await page.evaluate(
    ([widget, state]) => {
      const model = {
        get: (key) => state[key],
        set: (key, value) => Object.assign(state, { [key]: value }),
        save_changes: () =>
          Object.assign(window, { saved: { selected: state._selected, changes: state._changes } }),
        on() {},
      };
      window.show = () => {
        document.body.replaceChildren();
        widget.default.render({ model, el: document.body });
      };
      window.show();
    },
    [module, state],
  );
  const frame = page.frameLocator('iframe');
  const saved = () => page.evaluate(() => window.saved);
  await frame.getByRole('button', { name: 'Select cluster 0' }).click();
  await expect.poll(async () => (await saved())?.selected.length).toBeGreaterThan(5);
  const { selected } = await saved();
  await frame.getByRole('combobox', { name: 'Label', exact: true }).fill(HOSTILE);
  await frame.getByRole('button', { name: 'Apply label' }).click();
  await expect
    .poll(saved)
    .toEqual({ selected: [], changes: [[HOSTILE, selected.toSorted((a, b) => a - b)]] });

  await page.evaluate(() => window.show());
  await frame.getByRole('tab', { name: 'Labels' }).click();
  await expect.poll(() => frame.getByRole('tabpanel').textContent()).toContain(HOSTILE);
  await expect.poll(() => frame.getByRole('tabpanel').textContent()).toContain("notebook's kernel");
});
