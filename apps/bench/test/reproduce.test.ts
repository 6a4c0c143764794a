import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXPERIMENTS } from '../dist/experiments/catalogue.js';
import { reproduce } from './experiment.js';

test('every experiment has a test', () => {
  const tests = readdirSync(new URL('.', import.meta.url))
    .map((name) => readFileSync(new URL(name, import.meta.url), 'utf8'))
    .join();
  expect(
    Object.keys(EXPERIMENTS).filter(
      (name) => !tests.includes(`'${name}'`) && !tests.includes(`'${name.replace('markov-np-', '')}'`),
    ),
  ).toEqual([]);
});

test.each([[['figure-9']], [['figure-3', '--steps', '0']]])('%j gets the usage', async (args) => {
  await expect(reproduce(...args)).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Usage:'),
  });
});
