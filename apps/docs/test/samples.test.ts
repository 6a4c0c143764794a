import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { readPlan } from '@gsub/cli/dist/sweep/plan.js';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { writeTinyModel } from '../../../test/transformer.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const path = temporaryPaths();
const list = (folder) => readdirSync(join(root, folder));
const read = (file) => readFileSync(join(root, file), 'utf8');
const samples = list('apps/docs/samples').flatMap((name) => /^(.*)\.ts$/.exec(name)?.[1] ?? []);

// It stands in for DINOv2's file.
beforeAll(() => void writeTinyModel(path(), { patch: 14 }));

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

// extending.test.ts runs the code of extending.md.
test("the pages' code is that of the samples, in full", () => {
  const files = list('apps/docs/samples').map((name) => read(`apps/docs/samples/${name}`));
  const pages = list('apps/docs').filter((name) => name.endsWith('.md') && name !== 'extending.md');
  const text = pages.map((name) => read(`apps/docs/${name}`)).join('\n');
  const shown = [...text.matchAll(/```(?:[jt]s|yaml)\n(.*?)```/gs)].map(([, code]) => code);
  expect(shown.length).toBeGreaterThan(10);
  expect(shown.filter((code) => !files.includes(code))).toEqual([]);
  // A git host would show this line in place of the file that it includes.
  expect(text).not.toMatch(/^<<</m);
});

// The site's own links are checked on the built site.
test.each(['README.md', 'models/README.md'])('every link of %s leads to a file', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^#)]*)/g)].map(([, link]) => link);
  expect(links).not.toEqual([]);
  expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
});
