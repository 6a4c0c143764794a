import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { readPlan } from '@gsub/cli/dist/sweep/plan.js';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const path = temporaryPaths();
const list = (folder) => readdirSync(join(root, folder));
const read = (file) => readFileSync(join(root, file), 'utf8');
const samples = list('apps/docs/samples').flatMap((name) => /^(.*)\.ts$/.exec(name)?.[1] ?? []);

test.concurrent.each(samples)('the sample %s runs', async (name) => {
  const file = join(root, 'apps/docs/dist', `${name}.js`);
  await expect(promisify(execFile)(process.execPath, [file], { cwd: path() })).resolves.toMatchObject({
    stderr: '',
  });
});

test('the sample sweep is a grid of 12 runs', () => {
  expect(readPlan(join(root, 'apps/docs/samples/sweep.yaml'), path())).toHaveLength(12);
});

const CODE = /```[jt]s\n(.*?)```/gs;

const hasApi = (name) => existsSync(join(root, 'packages', name, 'src/index.ts'));

test.each(list('packages').filter(hasApi))("the README of %s shows its sample's file", (name) => {
  const shown = [...read(`packages/${name}/README.md`).matchAll(CODE)].map(([, code]) => code);
  expect(shown).toEqual([read(`apps/docs/samples/${name}.ts`)]);
});

test('no page holds code of its own', () => {
  expect(
    list('apps/docs').filter((name) => name.endsWith('.md') && read(`apps/docs/${name}`).match(CODE)),
  ).toEqual([]);
});

// The site's own links are checked on the built site.
test.each(['README.md', 'models/README.md'])('every link of %s leads to a file', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^#)]*)/g)].map(([, link]) => link);
  expect(links).not.toEqual([]);
  expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
});
