// The process of a contestant that pairs a screen's files with their masks and their rows. Its argument is their number.
import { pairMasks, parseNames, type Subject } from '@gsub/fields/internal';
import { Join, readTableFile } from '@gsub/fields/node/internal';
import { range } from '@gsub/support/internal';
import { stopwatch } from './stopwatch.js';

const [ROWS, COLUMNS, SITES] = [16, 24, 4];

const places = range(Number(process.argv[2])).map((i) => {
  const well = Math.floor(i / SITES);
  return {
    plate: `Plate${Math.floor(well / (ROWS * COLUMNS))}`,
    well:
      String.fromCharCode(65 + (well % ROWS)) +
      String((Math.floor(well / ROWS) % COLUMNS) + 1).padStart(2, '0'),
    site: (i % SITES) + 1,
  };
});
const fieldNames = places.map(({ plate, well, site }) => `${plate}/screen_${well}_s${site}.tif`);
const maskNames = places.map(({ plate, well, site }) => `${plate}/${well}_site${site}_nuclei.png`);
const table = [
  'plate,well,site,value',
  ...places.map(({ plate, well, site }, i) => [plate, well, site, i]),
].join('\n');

const subjectsOf = (names: readonly string[], areMasks: boolean): Subject[] =>
  parseNames(names, { areMasks, expectsWells: true }).names.map(({ origin }, i) => ({
    name: names[i],
    origin,
  }));

async function pairAll(): Promise<void> {
  const subjects = subjectsOf(fieldNames, false);
  const pairs = pairMasks(subjects, subjectsOf(maskNames, true));
  const file = await readTableFile(Buffer.from(table), 'table', []);
  const join = Join.of(file, { subjects, home: [], areCut: false }, { note() {} });
  const values = join?.columnsOf(subjects.map((_, subject) => ({ subject, within: '' }))).get('value');
  if (!pairs.every(({ masks }, i) => masks.join() === String(i) && values?.[i] === String(i)))
    throw new Error('A file got the wrong mask or row.');
}

for (const lap = stopwatch(); ; await lap()) await pairAll();
