// From a plate's folder to a comparison, and to other tools.
import { existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { readArray } from '@gsub/datasets/node';
import { writePlates } from '@gsub/datasets/node/internal';
import { compare, explore, exportRun, openRun } from '@gsub/runs';
import { associationOf } from '@gsub/statistics/internal';
import { range } from '@gsub/support/internal';
import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { gsub } from '../../../apps/cli/test/gsub.js';
import { temporaryPaths } from '../../../test/folders.js';
import { python } from '../../../test/python.js';
import { put } from '../../datasets/test/files.js';
import { FIELD, maskOf, planeOf, tiff } from '../../datasets/test/lab.js';

const path = temporaryPaths();
const [images, run] = [path('images'), path('run')];
const flags = {
  masks: path('masks'),
  table: path('map.csv'),
  pixelSize: 0.5,
  steps: 0,
  size: 32,
  threads: 1,
};
const question = { by: 'treatment', replicate: 'well', control: 'DMSO' };
const DRUG = '=long <b>';
const rowsIn = (file) => parse(readFileSync(file), { columns: true, bom: true });
let [first, corrected] = [];

beforeAll(async () => {
  // The second plate is stained twice as strongly.
  const wells = ['P1', 'P2'].flatMap((plate, second) =>
    range(6).map((i) => ({
      plate,
      row: 1 + i,
      column: 1 + i,
      change: { elongation: 0.8 * (i % 2), nuclei: 0.7 * second },
      conditions: { treatment: i % 2 ? DRUG : 'DMSO', dose: i % 2 ? 2 : 0, code: `00${i}`, perimeter: 1.5 },
    })),
  );
  await writePlates(path(), wells, 1, 1);
  first = await explore(images, { ...flags, out: run });
  corrected = await explore(images, { out: run, update: true, batch: 'plate', control: 'treatment=DMSO' });
});

test('the table has the measures last, by channel and in micrometres, and the clusters have words', () => {
  const headings = Object.keys(rowsIn(path('run', 'objects.csv'))[0]);
  expect(headings.slice(headings.indexOf('site'))).toEqual(
    expect.arrayContaining([
      'solidity',
      'intensity_mean_w2',
      'correlation_w1_w2',
      'area_um2',
      'gsub_perimeter',
    ]),
  );
  expect(headings.indexOf('perimeter')).toBeLessThan(headings.indexOf('map_x'));
  expect(first.measures.area_um2[3]).toBe(first.columns.area[3] / 4);
  expect(corrected.clusterWords.join()).toMatch(/elongated/);
  expect(corrected.html).toContain(corrected.clusterWords[0]);
});

test('clusters that follow the plates are warned of, and the correction ends that and keeps what it changed', async () => {
  const plates = first.columns.plate.map((plate) => Number(plate === 'P2'));
  expect(first.notes.join()).toMatch(/clusters follow the plates/);
  expect(associationOf(corrected.cluster, plates)).toBeLessThan(0.15);
  expect(corrected.redone).toEqual(expect.not.arrayContaining(['measure']));
  expect(corrected.redone.slice(0, 2)).toEqual(['correct', 'cluster']);
  expect((await readArray(path('run', 'objects.npz'), 'embedding_uncorrected')).values).toEqual(
    first.embedding,
  );
});

test('the same plates, encoded or as a new batch, are corrected alike', async () => {
  const { masks, table } = flags;
  const opened = await openRun(run);
  expect((await opened.encode(images, { masks })).embedding).toEqual(corrected.embedding);
  expect(
    (await opened.encode(images, { masks, count: 3, namePattern: '*_{well}_s1_{channel}.png' })).notes.join(),
  ).toMatch(/that was not done for 3 objects/);
  opened.dispose();
  expect((await explore(images, { like: run, masks, table })).embedding).toEqual(corrected.embedding);
});

test.each([
  [{ batch: 'day' }, /no column "day" for `batch`. There are .*treatment/],
  [{ batch: 'plate', control: 'treatment=water' }, /No object has "water" as its treatment.*DMSO/],
  [{ batch: 'well', control: 'treatment=DMSO' }, /needs 20 objects with treatment=DMSO/],
  [{ control: 'treatment=DMSO' }, /`control` needs `batch`/],
])('%j is refused', (more, why) => expect(explore(images, { ...flags, ...more })).rejects.toThrow(why));

test('compare writes its files, and names the planted change', async () => {
  const out = path('comparison');
  put(path('comparison', 'dose.svg'), 'from an earlier comparison');
  const { code, stdout } = await gsub(
    'compare',
    run,
    '--by',
    'treatment',
    '--replicate',
    'well',
    '--control',
    'DMSO',
    '--out',
    out,
  );
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/^=long <b> differs from DMSO \(6 wells against 6/),
  ]);
  expect(readdirSync(out)).toEqual(expect.arrayContaining(['report.html', 'typical.svg', 'plates.svg']));
  expect(existsSync(path('comparison', 'dose.svg'))).toBe(false);
  const [groups, features, profiles] = ['groups', 'features', 'profiles'].map((name) =>
    rowsIn(path('comparison', `${name}.csv`)),
  );
  expect(groups).toEqual([
    {
      group: `'${DRUG}`,
      replicates: '6',
      objects: expect.any(String),
      distance: expect.any(String),
      p: '0.005',
      q: '0.005',
    },
  ]);
  expect(Object.keys(features[0])).toEqual(['group', 'feature', 'effect', 'low', 'high', 'p', 'q']);
  expect(features[0].feature).toMatch(/eccentricity|axis_|circularity|feret/);
  const own = rowsIn(path('run', 'objects.csv'))
    .filter(({ field }) => field === profiles[0].field)
    .map(({ e3 }) => Number(e3))
    .sort((a, b) => a - b);
  expect([profiles.length, Number(profiles[0].e3)]).toEqual([
    12,
    expect.closeTo((own[(own.length - 1) >> 1] + own[own.length >> 1]) / 2, 5),
  ]);
});

test('compare joins more columns, and lists what there is for a wrong name', async () => {
  const table = put(
    path('more.csv'),
    `well,kind\n${range(6)
      .map((i) => `${'BCDEFG'[i]}${i + 2},${i < 3 ? 'top' : 'bottom'}`)
      .join('\n')}`,
  );
  expect((await compare(run, { ...question, table, by: 'kind', control: 'top' })).groups).toMatchObject([
    { group: 'bottom', replicates: 6 },
  ]);
  await expect(compare(run, { ...question, by: 'drug' })).rejects.toThrow(
    /no column "drug" for `by`. There are name, .*treatment/,
  );
  await expect(compare(run, { ...question, control: 'dmso' })).rejects.toThrow(/There are .*DMSO/);
  expect((await compare(run, { ...question, by: 'dose', control: '0.0' })).groups[0].group).toBe('2');
});

test('anndata and pandas read the exports, with text as text', async (context) => {
  for (const name of ['a.h5ad', 'a.parquet', 'a.zip']) await exportRun(run, { out: path(name) });
  const found = await python(
    context,
    `
import zipfile
import anndata, pandas as pd
from PIL import Image
data, table = anndata.read_h5ad(given + '/a.h5ad'), pd.read_parquet(given + '/a.parquet')
archive = zipfile.ZipFile(given + '/a.zip')
taxa = pd.read_csv(archive.open('ecotaxa_export.tsv'), sep='\\t', dtype=str)
row = lambda own: [own.treatment.iloc[-1], own.code.iloc[-1], str(own.dose.dtype), own.perimeter.iloc[-1], own.solidity.iloc[-1]]
result = {
    'shapes': [data.X.shape, data.obsm['X_umap'].shape],
    'names': [data.obs_names[-1], table.name.iloc[-1], taxa.object_id.iloc[-1]],
    'last': [data.X[-1, -1], table.e255.iloc[-1]],
    'axis': [data.var_names[0], data.var.block.iloc[0]],
    'rows': [row(data.obs), row(table)],
    'types': taxa.iloc[0][['object_id', 'object_code', 'object_dose', 'object_annotation_status']].tolist(),
    'pictures': sum(Image.open(archive.open(name)).width > 8 for name in taxa.img_file_name[1:]),
}`,
    path(),
  );
  const { count, names, embedding, axes, measures } = corrected;
  expect(found).toEqual({
    shapes: [
      [count, 256],
      [count, 2],
    ],
    names: new Array(3).fill(names.at(-1)),
    last: [embedding.at(-1), embedding.at(-1)],
    axis: [axes[0], 'shape'],
    rows: new Array(2).fill([DRUG, '005', 'int64', 1.5, measures.solidity.at(-1)]),
    types: ['[t]', '[t]', '[f]', '[t]'],
    pictures: count,
  });
});

test('an export for EcoTaxa falls back on the stored pictures, and says so', async () => {
  renameSync(images, path('away'));
  try {
    expect((await exportRun(run, { out: path('b.zip') })).notes).toEqual([
      expect.stringMatching(/the pictures are the atlas's/),
    ]);
  } finally {
    renameSync(path('away'), images);
  }
  await expect(exportRun(run, { out: path('a.csv') })).rejects.toThrow(/must end in .h5ad/);
});

test('a second mask gives the measures of its part and of the rest, and an update measures again when it changes', async () => {
  const nuclei = (inset) => tiff(planeOf((disc, depth) => (depth > inset ? disc + 1 : 0)));
  put(path('two', 'a.tif'), FIELD);
  const options = {
    masks: put(path('two-cells.tif'), maskOf()),
    innerMasks: put(path('two-nuclei.tif'), nuclei(3)),
    out: path('two-run'),
    steps: 0,
    threads: 1,
  };
  const { measures } = await explore(path('two'), options);
  expect(measures.inner_area.map((area, i) => area + measures.rest_area[i])).toEqual(
    Float64Array.from(measures.area),
  );
  put(options.innerMasks, nuclei(2));
  const again = await explore(path('two'), { out: options.out, update: true });
  expect([again.redone, again.measures.inner_area[0] > measures.inner_area[0]]).toEqual([['measure'], true]);
});
