// The flags that say how data is read. Every command that takes DATA has them.
import { MASK_KINDS, recipeNames } from '@gsub/datasets/internal';
import { InvalidArgumentError, type Option } from 'commander';
import { listOption, numbers, option, pair, positive, whole } from './options.js';

const MICROMETRES: Readonly<Record<string, number>> = {
  '': 1,
  um: 1,
  µm: 1,
  μm: 1,
  nm: 1e-3,
  mm: 1e3,
  a: 1e-4,
  å: 1e-4,
};

function length(text: string): number {
  const [, amount, unit] = /^(.*?)\s*(\p{L}*)$/su.exec(text.toLowerCase()) as RegExpExecArray;
  const micrometres = Number(amount) * MICROMETRES[unit];
  if (micrometres > 0 && micrometres < Infinity) return Number(micrometres.toPrecision(15));
  throw new InvalidArgumentError('Expected a length in um, nm, mm or A, as in 0.579um.');
}

function sides(text: string): Record<string, number> {
  const found = text.split(',').map((part) => /^(top|bottom|left|right)=(\d+)$/.exec(part.trim()));
  if (found.every((side) => side !== null))
    return Object.fromEntries(found.map(([, side, pixels]) => [side, Number(pixels)]));
  throw new InvalidArgumentError('Expected pixels for top, bottom, left or right, as in bottom=31,left=5.');
}

const readingOptions = (): Option[] =>
  [
    option('--count <n>', 'read only the first n images, or generate n', whole(1)),
    option('--seed <n>', 'seeds everything random (default: 0)', whole(0)),
    option('--split <part>', 'the part to read, where the data has parts', ['train', 'val', 'test']),
    option('--recipe <name>', "one of the paper's preparations", recipeNames),
    option('--key <name>', 'the array, FITS extension, OME series or TFRecord feature that holds the images'),
    option('--layout <axes>', "an array's axes, as in nhwc, nchw or hwn; for volumes, ndhw; for signals, nw"),
    option('--volumes', 'stacks are 3D volumes, and not sets of images'),
    option(
      '--spacing <z,y,x>',
      "a voxel's size in any one unit, as in 2,0.5,0.5 (default: the file's)",
      (text) =>
        numbers(text, /,/, [3], (n) => n > 0 && n < Infinity, 'three numbers above 0, as in 2,0.5,0.5'),
    ),
    option('--range <low,high>', 'the stored values for black and white, or "auto"', (text) =>
      text === 'auto' ? text : pair(text),
    ),
    option('--labels <file>', 'a table of labels by file name or well: CSV, TSV or .xlsx'),
    option('--label-column <heading>', 'its column of labels, where it has several'),
    listOption('--include <patterns>', 'read only the files that match, as in "*_DAPI.tif,plate1/*"'),
    listOption('--exclude <patterns>', 'leave out the files that match'),
    listOption(
      '--channel-suffixes <list>',
      'join files whose names differ by these as channels, as in _w1,_w2',
    ),
    option(
      '--name-pattern <pattern>',
      'the parts of the file names, as in "{plate}_{well}_s{site}_{channel}.tif", or none (default: the instrument\'s)',
    ),
    option('--pixel-size <length>', "a pixel's width, as in 0.579um (default: the file's)", length),
    option('--crop <sides>', 'pixels to cut off every image, as in bottom=31', sides),
    option('--keep-marks', 'keep a scale bar or another mark that the images share'),
    option('--select-channels <list>', 'the channels to keep, counted from 0, as in 0,2', (text) =>
      text.split(',').map(whole(0)),
    ),
  ].map((made) => made.helpGroup('Reading the data:'));

const fieldOptions = (): Option[] =>
  [
    option(
      '--masks <path>',
      'masks, ImageJ ROIs, GeoJSON or COCO for the fields: a file, a folder or a pattern',
    ),
    option('--mask-kind <kind>', "what the masks' values are (default: seen from them)", MASK_KINDS),
    option('--mask-channel <n>', "the masks' compartment, counted from 0 (default: the largest)", whole(0)),
    option(
      '--mask-background <value>',
      "the masks' background (default: 0, or what fills their edges)",
      whole(0),
    ),
    option('--find-objects', 'find objects in fields that have no masks'),
    option('--segmenter <run>', 'find them with a trained segmenter, or with the one called nuclei'),
    option('--keep-edges', "keep objects that a field's edge cuts"),
    option('--min-area <pixels>', 'leave out smaller objects', whole(1)),
    option('--one-object', 'each image has one object: all of its mask, or the largest that is found'),
    option('--find-in <channel>', 'the channel to find them in, counted from 0 (default: all)', whole(0)),
    option('--diameter <pixels>', "a typical object's width (default: measured)", positive),
    option('--polarity <kind>', 'how they differ from the background (default: measured)', [
      'bright',
      'dark',
    ]),
  ].map((made) => made.helpGroup('Cutting objects out of fields:'));

export const dataOptions = (): Option[] => [...readingOptions(), ...fieldOptions()];

export const tableOption = (): Option =>
  option('--table <file>', 'a plate map, or a table with more about each file or object: CSV, TSV or .xlsx');
