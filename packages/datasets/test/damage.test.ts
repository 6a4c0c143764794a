// Damaged files give an error that names them, or a result, and never a crash.
import { DataError } from '@gsub/support/internal';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { workbookOf } from '../../fields/test/workbooks.js';
import { put } from './files.js';
import { load, planeOf, roiOf, segNpyOf, tiff } from './lab.js';
import { omeOf, tiffOf } from './tiffs.js';

const path = temporaryPaths();
const plane = planeOf((disc) => disc + 1, 8);
const field = put(path('x_B02_s1.tif'), tiff(plane));
const SQUARE = [
  [2, 2],
  [6, 2],
  [6, 6],
  [2, 6],
];
const BOOK = unzipSync(
  workbookOf({
    map: [
      ['well', 'drug'],
      ['B02', 'a'],
      ['B03', 1],
    ],
  }),
);
const SHEET = 'xl/worksheets/sheet0.xml';
const OME = omeOf('u', [{ sizes: [2, 1, 1], data: '<TiffData IFD="0" PlaneCount="2"/>' }]);
const pages = (description) =>
  tiffOf([{ values: Uint16Array.of(1, 2), description }, { values: Uint16Array.of(3, 4) }]);

const asMask = (file) => load(field, { masks: file, keepEdges: true });
const asTable = (table) => load(field, { table });
const COCO = {
  images: [{ id: 1, file_name: 'x_B02_s1.tif', height: 8, width: 8 }],
  annotations: [
    { id: 1, image_id: 1, segmentation: [SQUARE.flat()] },
    { id: 2, image_id: 1, segmentation: { size: [8, 8], counts: '9350' } },
  ],
};

const damaged = (bytes) =>
  fc
    .tuple(
      fc.array(
        fc.tuple(fc.nat(bytes.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 45, 57, 101, 127, 255))),
        { minLength: 1, maxLength: 3 },
      ),
      fc.oneof({ arbitrary: fc.constant(bytes.length), weight: 4 }, fc.nat(bytes.length)),
      fc.nat(bytes.length - 1),
    )
    .map(([changes, length, shift]) => {
      const copy = Buffer.from(bytes);
      for (const [at, value] of changes) copy[(at + shift) % bytes.length] = value;
      return copy.subarray(0, length);
    });

test.each([
  ['a.roi', roiOf(SQUARE), asMask],
  ['a_seg.npy', segNpyOf(plane, 'true'), asMask],
  ['a.geojson', JSON.stringify([{ geometry: { type: 'MultiPolygon', coordinates: [[SQUARE]] } }]), asMask],
  ['a.json', JSON.stringify(COCO), asMask],
  ['a.xlsx', zipSync(BOOK), asTable],
  ['cells.xlsx', BOOK[SHEET], asTable, (xml) => zipSync({ ...BOOK, [SHEET]: xml })],
  ['a.csv', 'drug,1,2\n"A",x,y\nB,z,"w,"\n', asTable],
  ['a.tif', pages('ImageJ=1.5\nimages=2\nchannels=2\nunit=um\n'), load],
  ['a.ome.tif', OME, load, (xml) => pages(xml.toString())],
])('%s', async (name, content, read, pack = (bytes) => bytes) => {
  const whole = Buffer.from(content);
  expect((await read(put(path(name), pack(whole)))).images.count).toBeGreaterThan(0);
  const isClear = (error) => {
    expect(error).toBeInstanceOf(DataError);
    expect(error.message).not.toMatch(
      /Cannot read prop|is not (a function|iterable)|Invalid (typed )?array|call stack|outside the bounds|out of range/,
    );
  };
  await fc.assert(
    fc.asyncProperty(damaged(whole), async (bytes) => {
      await read(put(path(name), pack(bytes))).catch(isClear);
    }),
    { seed: 1, numRuns: Number(process.env.GSUB_FUZZ ?? 150), endOnFailure: true },
  );
});

test('JSON that is nested too deeply is refused', () =>
  expect(asMask(put(path('deep.geojson'), '['.repeat(100) + ']'.repeat(100)))).rejects.toThrow(/64 levels/));
