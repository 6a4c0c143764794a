import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';

const path = temporaryPaths();
const script = fileURLToPath(new URL('../dist/reproduce.js', import.meta.url));
const reproduce = (...args) => promisify(execFile)(process.execPath, [script, ...args]);

test('an experiment ends with one line of figures, and draws its picture', async () => {
  const { stdout } = await reproduce('metafun-sinusoid', '--steps', '150', '--out', path(), '--json');
  const figures = JSON.parse(stdout);
  // Predicting zero scores E[A²] / 2, which is 4.25.
  expect(figures.mse5).toBeLessThan(4);
  expect(figures.mse10).toBeLessThan(figures.mse5);
  expect(JSON.parse(readFileSync(path('figures.json'), 'utf8'))).toEqual(figures);
  expect(readFileSync(path('metafun-sinusoid.svg'), 'utf8')).toContain('truth');
});

test.each([[['figure-9']], [['figure-3', '--steps', '0']]])('%j gets the usage', async (args) => {
  await expect(reproduce(...args)).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Usage:'),
  });
});
