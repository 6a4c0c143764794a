import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const path = temporaryPaths();
const inFolder = (folder) => readdirSync(join(root, folder)).map((name) => join(folder, name));
const pages = [
  'README.md',
  'apps/cli/README.md',
  ...inFolder('packages').map((folder) => join(folder, 'README.md')),
  ...inFolder('apps/docs').filter((name) => name.endsWith('.md')),
];
const found = (pattern) =>
  pages.flatMap((page) =>
    [...readFileSync(join(root, page), 'utf8').matchAll(pattern)].map(([, text], i) => [page, i + 1, text]),
  );

beforeAll(() => symlinkSync(join(root, 'node_modules'), path('node_modules'), 'junction'));

test.concurrent.each(found(/```js\n(.*?)```/gs))('%s: sample %i runs', async (page, number, code) => {
  const file = path(`${page.replace(/\W/g, '-')}-${number}.mjs`);
  writeFileSync(file, code);
  await expect(promisify(execFile)(process.execPath, [file], { cwd: path() })).resolves.toMatchObject({
    stderr: '',
  });
});

test('every link leads to a file, and to a heading in it', () => {
  const dead = found(/\]\((?!https?:)(.*?)\)/g).filter(([page, , link]) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(root, dirname(page), file) : join(root, page);
    const anchors = () =>
      [...readFileSync(target, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
        title.toLowerCase().replaceAll(' ', '-'),
      );
    return !existsSync(target) || (anchor && !anchors().includes(anchor));
  });
  expect(dead).toEqual([]);
});
