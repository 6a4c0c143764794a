import { gzipSync } from 'node:zlib';
import { parseNames } from '@gsub/fields/internal';
import { hasWells, Join, readTableFile } from '@gsub/fields/node/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { workbookOf } from './workbooks.js';

/** A name may end in an object's number. */
async function joined(table, names) {
  const notes = [];
  const file = await readTableFile(Buffer.from(table), 'map', notes);
  const fields = [...new Set(names.map((name) => name.split(':')[0]))];
  const subjects = parseNames(fields, { expectsWells: hasWells(file) }).names.map((parsed, i) => ({
    ...parsed,
    name: fields[i],
  }));
  const images = { subjects, home: [], areCut: names[0].includes(':') };
  const join = Join.of(file, images, { note: (note) => notes.push(note) });
  if (!join) throw Join.failure(file, images, 'headings');
  const members = names.map((name) => ({
    subject: fields.indexOf(name.split(':')[0]),
    within: /:.*/.exec(name)?.[0] ?? '',
  }));
  return { ...Object.fromEntries(join.columnsOf(members)), ...join.account(members), notes };
}

const ONE_PLATE = ['x_B02_s1.tif', 'x_B02_s2.tif', 'x_C03_s1.tif'];
const GRID = [
  ['drug', 1, 2, 3],
  ['A', 'n', 'n', 'n'],
  ['B', 'n', 'a', 'n'],
  ['C', 'n', 'n', 'b'],
];
const csvOf = (rows) => rows.join('\n');

test.each([
  ['a list', 'well,drug\nA01,n\nB2,a\nc-03,b'],
  ['numbered wells', 'Metadata_Well\tdrug\nr02c02\ta\nr03c03\tb'],
  ['rows and columns', 'Row;Column;drug\n2;2;a\n3;3;b\n2;3;n'],
  ['wells under another heading', 'position,drug\nB02,a\nC03,b'],
  ['a title above the headings', 'Screen 4,,\n\nwell,drug,dose\nA01,n,1\nB02,a,1\nC03,b,2'],
  ['repeated rows that agree', 'well,drug\nB02,a\nB02,a\nC03,b'],
  ['a grid', csvOf(GRID)],
  ['a grid with its letters along the top', csvOf(GRID[0].map((_, i) => GRID.map((row) => row[i])))],
  [
    'a grid with a remark and blank rows',
    csvOf([['# Layout of screen 4'], ...GRID.flatMap((row) => [row, [' ']])]),
  ],
  ['a gzipped grid', gzipSync(csvOf(GRID))],
  ['a workbook', workbookOf({ Notes: [['By me']], Sheet2: GRID })],
  [
    'merged cells',
    workbookOf(
      {
        Map: [
          ['well', 'drug'],
          ['B01', 'a'],
          ['B02', ''],
          ['C03', 'b'],
        ],
      },
      '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>',
    ),
  ],
  ['UTF-16', Buffer.from('\ufeffwell\tdrug\r\nB02\ta\r\nC03\tb', 'utf16le')],
])('a plate map as %s', async (_, table) =>
  expect((await joined(table, ONE_PLATE)).drug).toEqual(['a', 'a', 'b']),
);

test('grids one below another are columns, and sheets that name plates are plates', async () => {
  const doses = [[], ['dose', 1, 2, 3], ['B', 0, 0.5, 0], ['C', 0, 0, -7]];
  expect(await joined(csvOf([...GRID, ...doses]), ONE_PLATE)).toMatchObject({
    drug: ['a', 'a', 'b'],
    dose: ['0.5', '0.5', '-7'],
  });
  const other = GRID.map((row) => row.map((cell) => (cell === 'a' ? 'z' : cell)));
  const book = workbookOf({ 'Plate 1': GRID, 'Plate 2': other });
  expect((await joined(book, ['P2_B02_s1.tif', 'P1_B02_s1.tif'])).drug).toEqual(['z', 'a']);
});

test('it takes as many keys as each image needs', async () => {
  expect((await joined('well,site,ok\nB02,1,y\nB02,2,n\nC03,2,n', ONE_PLATE)).ok).toEqual(['y', 'n', '']);
  const days = await joined('well,day,n\nB02,1,5\nB02,3,7', ['day3/B02.tif', 'day1/B02.tif']);
  expect(days.n).toEqual(['7', '5']);
  const objects = await joined('FileName,ObjectNumber,v\na.tif,2,x\na.tif,1,y\nb.tif,1,z', [
    'a.tif:1',
    'a.tif:2',
    'b.tif:5',
  ]);
  expect(objects).toMatchObject({ v: ['y', 'x', ''], withoutRow: ['b.tif:5'], withoutImage: ['b.tif 1'] });
});

test('every row and every image is accounted for', async () =>
  expect(await joined('well,drug\nB02,a\nH12,z', ONE_PLATE)).toMatchObject({
    drug: ['a', 'a', ''],
    withoutRow: ['x_C03_s1.tif'],
    withoutImage: ['H12'],
  }));

test.each([
  ['well,drug\nB02,a\nB2,b', ONE_PLATE, /rows 2 and 3 are both for x_B02_s1.tif/],
  ['plate,well,drug\n1,B02,a\n2,B02,b', ONE_PLATE, /of the plates 1 and 2/],
  ['plate,well,drug\nP1,B02,a', ['P2_B02_s1.tif'], /of the plate P1, and the images are of P2/],
  ['well,drug\nH11,a\nH12,a', ONE_PLATE, /none of its rows is for the images' wells/],
  ['well,drug\nB02,a\nC03,b', ['1.tif', '2.tif'], /`namePattern`/],
  ['well,drug\nB02,a\nC03,b', ['B02_C03.tif', 'C03_B02.tif'], /could be B02 or C03/],
  ['file,drug\n1.tif,a', ['wt/1.tif', 'ko/1.tif'], /could be wt\/1.tif or ko\/1.tif/],
])('%j is refused for %j', (table, names, why) => expect(joined(table, names)).rejects.toThrow(why));

test('decimal commas become points, unless they may mark thousands', async () => {
  const found = await joined('well;dose;cells\nB02;-0,5;1,000\nC03;NA;2,500', ONE_PLATE);
  expect(found).toMatchObject({ dose: ['-0.5', '-0.5', 'NA'], cells: ['1,000', '1,000', '2,500'] });
  expect(found.notes).toEqual([expect.stringMatching(/"cells" of map as text/)]);
});

const WELLS = [
  (row, column) => `${row}${column}`,
  (row, column) => `${row}0${column}`.toLowerCase(),
  (row, column) => `${row}-0${column}`,
  (row, column) => `r0${row.charCodeAt(0) - 64}c0${column}`,
];

test('each image gets the row of its own plate and well, however rows, columns and files are ordered or spelt', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(
        fc.record({
          place: fc.tuple(fc.constantFrom(1, 2, 11), fc.constantFrom(...'ABC'), fc.constantFrom(1, 2, 3)),
          has: fc.constantFrom('both', 'both', 'image', 'row'),
          rank: fc.nat(),
          spell: fc.constantFrom(...WELLS),
        }),
        { selector: ({ place }) => place.join(), minLength: 4 },
      ),
      fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      fc.constantFrom(
        (plate) => `P${plate}_`,
        (plate) => `Plate${plate}/scan_`,
      ),
      fc.constantFrom('toString', 'toLowerCase', 'toUpperCase'),
      async (wells, order, prefix, cased) => {
        fc.pre(wells.some(({ has }) => has === 'both'));
        const images = wells.filter(({ has }) => has !== 'row');
        const rows = wells.filter(({ has }) => has !== 'image').sort((a, b) => a.rank - b.rank);
        const cells = rows.map(({ place, spell }) => [
          `p${place[0]}`,
          spell(...place.slice(1)),
          `drug ${place.join('')}x`,
        ]);
        const table = [['Plate'[cased](), 'Well'[cased](), 'drug'], ...cells].map((row) =>
          order.map((i) => row[i]),
        );
        const names = images.map(({ place: [plate, row, column] }) =>
          `${prefix(plate)}${row}0${column}_s1.tif`[cased](),
        );
        const found = await joined(csvOf(table), names);
        expect(found.drug).toEqual(
          images.map(({ place, has }) => (has === 'both' ? `drug ${place.join('')}x` : '')),
        );
        expect(found.withoutImage).toHaveLength(wells.filter(({ has }) => has === 'row').length);
      },
    ),
    { seed: 1, numRuns: 300 },
  ));

test('a table is refused past its limits, inside gzip and zip too', async () => {
  const member = gzipSync(Buffer.alloc(1e7, 'a'));
  await expect(joined(Buffer.concat(new Array(26).fill(member)), ONE_PLATE)).rejects.toThrow(
    /limit of 250 MB/,
  );
  await expect(joined(workbookOf({ a: GRID }, '<a>'.repeat(100)), ONE_PLATE)).rejects.toThrow(/64 levels/);
  await expect(joined(workbookOf({ a: GRID }, '<c r="XFD1000000"/>'), ONE_PLATE)).rejects.toThrow(
    /20 million cells/,
  );
});
