import { pairMasks, parseNames } from '@gsub/fields/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function subjectsOf(names, context) {
  return parseNames(names, context).names.map(({ origin }, i) => ({ name: names[i], origin }));
}

/** Each field's one mask, '?' where that is unclear, or undefined. */
function paired(fields, masks) {
  const own = subjectsOf(fields);
  const context = { areMasks: true, expectsWells: own.some(({ origin }) => origin.well) };
  return pairMasks(own, subjectsOf(masks, context)).map((pair) =>
    pair.rival !== undefined || pair.masks.length > 1 ? '?' : masks[pair.masks[0]],
  );
}

test.each([
  ['a/cell1.tif', ['a/cell10.png', 'a/cell1.png', 'b/cell1.png'], 'a/cell1.png'],
  ['cell1.tif', ['cell1_cp_masks.png', 'cell1_2_cp_masks.png'], 'cell1_cp_masks.png'],
  ['img_001.tif', ['mask_1.tif', 'mask_11.tif'], 'mask_1.tif'],
  ['t002.tif', ['man_seg001.tif', 'man_seg002.tif'], 'man_seg002.tif'],
  ['1649_B_2007_A02_w1_77-5D0A.tif', ['A01_binary.png', 'A02_binary.png'], 'A02_binary.png'],
  ['x_1_2.tif', ['y_2_1_mask.tif', 'y_1_2_mask.tif'], 'y_1_2_mask.tif'],
  ['r02c03f01p01-ch1sk1fk1fl1.tiff', ['B03_s1.png', 'B03_s2.png', 'C02_s1.png'], 'B03_s1.png'],
  ['plate2/A01.tif', ['plate1/A01.png', 'plate2/A02.png'], undefined],
  ['well_A03.tif', ['A01_binary.png', 'A02_binary.png'], undefined],
  ['exp_B01_s1.tif', ['exp_A01_s1_cp_masks.png', 'exp_A02_s1_cp_masks.png'], undefined],
  ['P2_B02_s1.tif', ['P1_B02_s1_mask.png', 'P1_B03_s1_mask.png'], undefined],
  ['ko_3.tif', ['wt_3_mask.png', 'ko_4_mask.png'], undefined],
  ['day2_mouse1.tif', ['day1_mouse2_mask.png', 'day1_mouse1_mask.png'], undefined],
  ['a.tif', ['a_nuclei.png', 'a_cells.png'], '?'],
])('%s among %j has the mask %s', (name, masks, expected) =>
  expect(paired([name], masks)).toEqual([expected]),
);

test('a mask that two fields could claim goes to neither', () =>
  expect(paired(['wt/1.tif', 'ko/1.tif', 'ko/2.tif'], ['1.png', '2.png'])).toEqual(['?', '?', '2.png']));

const NAMINGS = [
  (plate, row, n) => [`P${plate}_${row}0${n}_s1.tif`, `P${plate}_${row}0${n}_s1_cp_masks.png`],
  (plate, row, n) => [`run${plate}/${row}0${n}.tif`, `run${plate}/${row}${n}_seg.png`],
  (plate, row, n) => [`line${row}_day${plate}_${n}.tif`, `mask_line${row}_day${plate}_${n}.png`],
  (plate, row, n) => [`plate${plate}/x_${row}0${n}_s1_w1.tif`, `plate${plate}/${row}0${n}_nuclei.tif`],
];

test("a field never gets another's mask, whatever is missing, the order of the files or their letter case", () =>
  fc.assert(
    fc.property(
      fc.constantFrom(...NAMINGS),
      fc.uniqueArray(
        fc.record({
          place: fc.tuple(fc.constantFrom(1, 2), fc.constantFrom(...'ABC'), fc.constantFrom(1, 2, 3)),
          has: fc.constantFrom('both', 'both', 'field', 'mask'),
          rank: fc.nat(),
        }),
        { selector: ({ place }) => place.join(), minLength: 4 },
      ),
      fc.constantFrom('toString', 'toLowerCase', 'toUpperCase'),
      (spell, files, cased) => {
        const fields = files.filter(({ has }) => has !== 'mask');
        const masks = files.filter(({ has }) => has !== 'field').sort((a, b) => a.rank - b.rank);
        const maskOf = ({ place }) => spell(...place)[1][cased]();
        expect(
          paired(
            fields.map(({ place }) => spell(...place)[0]),
            masks.map(maskOf),
          ),
        ).toEqual(fields.map((file) => (file.has === 'both' ? maskOf(file) : undefined)));
      },
    ),
    { seed: 1, numRuns: 400 },
  ));
