import { originsOf } from '@gsub/fields';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const GUID = '0F8C2D4E-1111-4222-8333-123456789ABC';

test.each([
  [
    'Images/r02c03f04p05-ch2sk6fk1fl1.tiff',
    { well: 'B03', site: '4', plane: '5', channel: 'ch2', time: '6' },
  ],
  [
    'X7__2024-05-01T10_00_00-Measurement 1/Images/r16c24f01p01-ch1sk1fk1fl1.tiff',
    { plate: 'X7', well: 'P24' },
  ],
  ['Assay_1_C11_T0002F003L01A02Z04C02.tif', { plate: 'Assay_1', well: 'C11', site: '3', channel: 'C02' }],
  [`day3_B02_s12_w1${GUID}.tif`, { plate: 'day3', well: 'B02', site: '12', channel: 'w1' }],
  ['TimePoint_2/ZStep_7/exp_H12_w3.TIF', { well: 'H12', channel: 'w3', plane: '7', time: '2' }],
  ['VID12_B2_1_01d04h00m.tif', { plate: 'VID12', well: 'B02', site: '1', time: '01d04h00m' }],
  ['screen.ome.zarr/C/5/0', { plate: 'screen', well: 'C05', site: '0' }],
  ['Plate 2/WellD7_Point3.tif', { plate: 'Plate 2', well: 'D07', site: '3' }],
])('%s', (name, origin) => expect(originsOf([name])[0]).toMatchObject(origin));

test.each([
  [['t01.tif', 't02.tif', 'z03.tif']],
  [['cell_C01.tif', 'cell_C02.tif']],
  [['a1.tif', 'b2.tif']],
  [['IMG_0012.jpg', 'mouse_D07.jpg', 'x.jpg']],
])('%j have no wells', (names) => expect(originsOf(names)).toEqual(names.map(() => ({}))));

test('files that claim one place are of the plates that their folders name', () =>
  expect(originsOf(['mon/x_B02_s1.tif', 'tue/x_B02_s1.tif']).map(({ plate }) => plate)).toEqual([
    'mon',
    'tue',
  ]));

test('a pattern gives its parts, and refuses a name that it could read in two ways', () => {
  expect(originsOf(['ko/Channel1-17-B-02.tif'], { namePattern: '{label}/Channel1-{n}-{well}.tif' })).toEqual([
    { label: 'ko', well: 'B02' },
  ]);
  expect(originsOf(['m4_r2_c11.png'], { namePattern: '{mouse}_r{row}_c{col}' })).toEqual([
    { well: 'B11', more: { mouse: 'm4' } },
  ]);
  expect(() => originsOf(['a_b_c.png'], { namePattern: '{plate}_{label}.png' })).toThrow(/"a" or "a_b"/);
});

test.each(['well.tif', '{well.tif', '{well}_{well}', '{row}.tif', '{plate}{label}', '{a b}'])(
  'the pattern %s is refused',
  (namePattern) => expect(() => originsOf(['B02.tif'], { namePattern })).toThrow(/`namePattern`/),
);

const two = (number) => String(number).padStart(2, '0');
const letter = (row) => String.fromCharCode(64 + row);
const SPELLINGS = [
  (row, column, site) => `r${two(row)}c${two(column)}f${two(site)}p01-ch1sk1fk1fl1.tiff`,
  (row, column, site) => `assay_${letter(row)}${two(column)}_T0001F0${two(site)}L01A01Z01C01.tif`,
  (row, column, site) => `assay_${letter(row)}${two(column)}_s${site}_w1${GUID}.tif`,
  (row, column, site) => `VID9_${letter(row)}${column}_${site}_00d02h00m.tif`,
  (row, column, site) => `assay.zarr/${letter(row)}/${column}/${site}`,
  (row, column, site) => `scan well ${letter(row)}-${column} fov${site}.png`,
];

test('the well and the site are read back, whatever the order of the files or their letter case', () =>
  fc.assert(
    fc.property(
      fc.constantFrom(...SPELLINGS),
      fc.array(fc.tuple(...[16, 24, 99].map((max) => fc.integer({ min: 1, max }))), { minLength: 1 }),
      fc.constantFrom('toString', 'toLowerCase', 'toUpperCase'),
      (spell, places, cased) => {
        for (const some of [places, places.toReversed()])
          expect(originsOf(some.map((place) => spell(...place)[cased]()))).toMatchObject(
            some.map(([row, column, site]) => ({ well: letter(row) + two(column), site: String(site) })),
          );
      },
    ),
    { seed: 1, numRuns: 200 },
  ));

test('any text is a name', () =>
  fc.assert(
    fc.property(fc.array(fc.string({ unit: fc.constantFrom(...'rcfsw_-/. AB012{(é') })), (names) => {
      expect(originsOf(names)).toHaveLength(names.length);
    }),
    { seed: 1, numRuns: 300 },
  ));
