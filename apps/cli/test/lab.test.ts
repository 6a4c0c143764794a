// Each case is a lab's folder, a command and its right result. They run in this process, which saves a start for each.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test, vi } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { shared } from '../../../test/shared.js';
import { buildProgram } from '../dist/program.js';
import { readNpy } from './gsub.js';

const at = temporaryPaths();
const rowsIn = (path) => parse(readFileSync(path), { columns: true, bom: true });
const meanOf = (rows, read) => rows.reduce((sum, row) => sum + Number(read(row)), 0) / rows.length;

async function runIn(folder, command) {
  const told = [];
  const spy = vi.spyOn(process.stderr, 'write').mockImplementation((text) => told.push(text) > 0);
  const home = process.cwd();
  process.chdir(folder);
  try {
    let outcome = {};
    await buildProgram((found) => {
      outcome = found;
    }).parseAsync(command, { from: 'user' });
    return { ...outcome.json, said: [...told, outcome.text].join('\n') };
  } catch (error) {
    return { error, said: error.message };
  } finally {
    process.chdir(home);
    spy.mockRestore();
  }
}

function expectRows(found, expected) {
  const key = 'name' in expected[0] ? 'name' : 'field';
  const hasPlaces = 'field_row' in expected[0];
  expect(new Set(found.map((row) => row[key]))).toEqual(new Set(expected.map((row) => row[key])));
  if (hasPlaces) expect(found).toHaveLength(expected.length);
  for (const { field_row, field_column, area, ...cells } of expected) {
    const isNear = (row) => Math.hypot(row.field_row - field_row, row.field_column - field_column) <= 1.5;
    const own = found.filter((row) => row[key] === cells[key] && (!hasPlaces || isNear(row)));
    expect(own.length, JSON.stringify(cells)).toBeGreaterThan(0);
    for (const row of own) {
      for (const [heading, cell] of Object.entries(cells))
        expect(Number(row[heading]) || row[heading], heading).toBe(Number(cell) || cell);
      if (area) expect(Math.abs(row.area / area - 1)).toBeLessThan(0.15);
    }
  }
}

/** What a case's files of expected values do not say. */
const MORE = {
  'class-mask': ({ said }) => expect(said).toMatch(/Took the masks for classes/),
  'empty-well-texture': ({ count, withoutObject }) =>
    expect([count, withoutObject]).toEqual([16, ['B03.tif']]),
  'hdf5-virtual-missing': ({ said }) => expect(said).toMatch(/virtual/),
  'imagexpress-guid-thumbs': ({ count, shape }) => expect([count, shape]).toEqual([4, [64, 64, 2]]),
  'mask-of-another-well': ({ withoutMask }) => expect(withoutMask).toEqual(['exp_B01_s1.tif']),
  'operetta-channels-unnoticed'({ count, shape, said }) {
    expect([count, shape[2]]).toEqual([4, 2]);
    expect(said).toMatch(/Joined the channels ch1 and ch2/);
  },
  'pixel-sizes-differ'({ said }, rows) {
    const [coarse, fine] = [0.65, 0.325].map((size) =>
      rows().filter((row) => Number(row.pixel_size) === size),
    );
    expect(said).toMatch(/to pixels of 0.65 µm/);
    expect(meanOf(fine, (row) => row.area) / meanOf(coarse, (row) => row.area)).toBeCloseTo(4, 0);
    expect(meanOf(fine, (row) => row.scale)).toBe(meanOf(coarse, (row) => row.scale));
  },
  'plain-pages-one-mask'({ count, shape, said }) {
    expect([count, shape[2]]).toEqual([4, 6]);
    expect(said).toMatch(/6 pages for channels/);
  },
  'plate-map-wells-not-imaged': (_, rows) =>
    expect(Object.keys(rows()[0])).toEqual(expect.arrayContaining(['well', 'treatment', 'dose'])),
  'scale-bar'({ said }, rows) {
    expect(said).toMatch(/scale bar/);
    for (const [label, size] of Object.entries({ egg: 23, rod: 29 })) {
      const own = rows().filter((row) => row.label === label);
      expect(Math.abs(meanOf(own, (row) => row.size) - size)).toBeLessThan(2);
    }
  },
};

test("every case of a lab's folders gives its right result", async (context) => {
  const cases = shared(context, 'data/lab');
  for (const name of readdirSync(cases)) {
    const folder = at(name);
    cpSync(join(cases, name), folder, { recursive: true });
    const result = await runIn(folder, JSON.parse(readFileSync(join(folder, 'case.json'), 'utf8')).command);
    const rows = () => rowsIn(join(folder, 'out', 'objects.csv'));
    const [hasRows, hasArray] = ['csv', 'npy'].map((ending) =>
      existsSync(join(folder, `expected.${ending}`)),
    );
    const check = () => {
      if (name !== 'hdf5-virtual-missing') expect(result.error).toBeUndefined();
      expect(hasRows || hasArray || name in MORE).toBe(true);
      if (hasRows) expectRows(rows(), rowsIn(join(folder, 'expected.csv')));
      if (hasArray) expect(readNpy(join(folder, 'out.npy'))).toEqual(readNpy(join(folder, 'expected.npy')));
      MORE[name]?.(result, rows);
    };
    expect.soft(check, name).not.toThrow();
  }
});
