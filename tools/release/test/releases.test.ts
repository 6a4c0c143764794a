import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { typeErrors } from '../entry-points.js';
import { flagsOf, libraryOf, observeInCopy, observeModel } from '../observe.js';

const root = join(import.meta.dirname, '../../..');
const releases = join(import.meta.dirname, '../releases');

/** A CSV file may gain columns after those that it had. */
function firstColumns({ heading, rows, first, last }, count) {
  return {
    heading: heading.split(',', count).join(),
    rows,
    first: first.slice(0, count),
    last: last.slice(0, count),
  };
}

/** Where `now` departs from `recorded`. Objects may gain keys. Numbers may round otherwise, as between runtimes. */
function departures(recorded, now, place = '') {
  if (typeof recorded === 'number' && Math.abs(recorded - now) <= 1e-6 + 1e-4 * Math.abs(recorded)) return [];
  if (!(recorded instanceof Object && now instanceof Object) || recorded.length !== now.length)
    return recorded === now
      ? []
      : [`${place} was ${JSON.stringify(recorded)}, and is ${JSON.stringify(now)}`];
  const found = recorded.heading && now.heading ? firstColumns(now, recorded.first.length) : now;
  return Object.entries(recorded).flatMap(([key, value]) => departures(value, found[key], `${place}/${key}`));
}

test('a lost key, a lost column and another number are departures, and a new key is not', () => {
  const recorded = { mse: 0.5, columns: ['a', 'b'] };
  expect(departures(recorded, { ...recorded, more: 1 })).toEqual([]);
  for (const change of [{ mse: undefined }, { mse: 0.501 }, { mse: Number.NaN }, { columns: ['a'] }])
    expect(departures(recorded, { ...recorded, ...change })).toHaveLength(1);
});

test('a new column is a departure unless it comes last', () => {
  const table = (heading) => ({ heading, rows: 1, first: heading.split(','), last: heading.split(',') });
  expect(departures(table('a,b'), table('a,b,c'))).toEqual([]);
  for (const heading of ['a,c,b', 'a']) expect(departures(table('a,b'), table(heading))).not.toEqual([]);
});

describe.each(readdirSync(releases))('the release %s', (commit) => {
  const read = (name) => readFileSync(join(releases, commit, name), 'utf8');
  const results = read('results.jsonl').trim().split('\n').map(JSON.parse);
  const folder = join(releases, commit, 'files');

  test('keeps every export and signature', () => {
    // Each control is a release that offered something which today's code does not.
    const controls = [
      ['groups.act;', 'groups.acted;'],
      ['interface train_FitOptions { steps: number;', 'interface train_FitOptions { steps: string;'],
      ['interface train_FitOptions {', 'interface train_FitOptions { gone?: number;'],
      ['Random_integer: (count: number)', 'Random_integer: (count: number | string)'],
    ];
    const api = read('api.ts');
    const [errors, ...broken] = typeErrors([api, ...controls.map(([from, to]) => api.replace(from, to))]);
    expect(errors).toEqual([]);
    expect(broken.map(({ length }) => length > 0)).toEqual(controls.map(() => true));
  });

  test('keeps every command, flag and choice', async () => {
    const now = new Set(await flagsOf(root));
    const recorded = read('flags.txt').trim().split('\n');
    expect(recorded.filter((line) => !now.has(line))).toEqual([]);
  });

  test.concurrent.each(results.filter(({ command }) => command).map(Object.values))(
    'gsub %s gives what it gave',
    async (command, result) => {
      expect(departures(result, await observeInCopy(root, folder, command))).toEqual([]);
    },
  );

  test.each(results.filter(({ model }) => model).map(Object.values))(
    'a saved %s gives what it gave',
    async (model, result) => {
      expect(departures(result, await observeModel(await libraryOf(root), folder, model))).toEqual([]);
    },
  );
});
