// Follows extending.md: its stage and its block are each put in their table, and nothing else is changed.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { explore, openRun } from '@gsub/runs';
import { expect, test } from 'vitest';
import { BLOCKS } from '../../../packages/embedding/dist/blocks/catalogue.js';
import { STAGES } from '../../../packages/runs/dist/explore/stages/catalogue.js';
import { temporaryPaths } from '../../../test/folders.js';
import { objects } from '../../../test/objects.js';

const path = temporaryPaths();
const set = objects({ count: 12, noise: 0.04 });
const page = readFileSync(new URL('../extending.md', import.meta.url), 'utf8');
const examples = [...page.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);

/** The example that exports `name`, as if it lay in `folder` of the packages. */
async function example(name, folder) {
  const home = fileURLToPath(new URL(`../../../packages/${folder}/`, import.meta.url));
  const code = examples.find((text) => text.includes(`export const ${name}`));
  writeFileSync(path(`${name}.ts`), code.replaceAll("from '.", `from '${home}.`));
  return (await import(path(`${name}.ts`)))[name];
}

const firstLines = (run, file) => readFileSync(path(run, file), 'utf8').split('\n').slice(0, 2);

test('a stage is one file and one row', async () => {
  await explore(set, { steps: 0, out: path('run') });
  const [headings] = firstLines('run', 'objects.csv');
  STAGES.push(await example('remoteness', 'runs/dist/explore/stages'));
  const { redone, html } = await explore(set, { out: path('run'), update: true });
  expect([redone, html.includes('"remoteness"')]).toEqual([['remoteness'], true]);
  expect(firstLines('run', 'objects.csv')[0]).toBe(`${headings},remoteness`);

  await explore(set.select([0]), { like: path('run'), out: path('batch') });
  const [fitted, applied] = ['run', 'batch'].map((run) =>
    firstLines(run, 'objects.csv')[1].split(',').at(-1),
  );
  expect([Number(fitted) > 0, applied]).toEqual([true, fitted]);
});

test('a block is one file and one row, and a stored run does not gain it', async () => {
  const before = await explore(set, { steps: 0 });
  BLOCKS.push(await example('symmetry', 'embedding/dist/blocks'));
  const after = await explore(set, { steps: 0 });
  expect(after.axes).toEqual([...before.axes, 'symmetry.c0.confidence']);
  for (const { files, embedding } of [before, after])
    expect((await (await openRun(files)).encode(set)).embedding).toEqual(embedding);
});
