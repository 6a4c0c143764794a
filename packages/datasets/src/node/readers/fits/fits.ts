import { sizeOf } from '@gsub/support/internal';
import { layoutOfShape, shapeIn } from '../../../arrays/layout.js';
import { assertPlausible } from '../../../arrays/limits.js';
import { picturesOfArray } from '../../../arrays/pictures.js';
import {
  DataError,
  noteOnce,
  type Picture,
  type Reading,
  type Values,
  wantsVolumes,
} from '../../../source.js';
import type { Input, RandomAccess } from '../../containers/input.js';
import { decodeNumbers, NUMBER_TYPES, type NumberType } from '../number-types.js';
import { decompress } from './tiles.js';
import { type Unit, unitsOf } from './units.js';

const CODES: Record<string, string> = { 8: 'u1', 16: 'i2', 32: 'i4', 64: 'i8', '-32': 'f4', '-64': 'f8' };
/** Extensions that say how far to trust the image, and are not images of the sky. */
const AUXILIARY =
  /ERR|VAR|WHT|WEIGHT|MASK|^DQ|FLAG|UNCERT|SIGMA|RMS|PSF|^CON$|^CTX|^AREA|^EXP|^SAMP$|^TIME$|WCSDVARR|D2IMARR/i;
/** As many as SDSS has. A longer axis is a stack. */
const MOST_BANDS = 5;

function chooseUnits(file: string, units: readonly Unit[], reading: Reading): Unit[] {
  const nameOf = (unit: Unit): string => unit.cards.get('EXTNAME') ?? '';
  const images = units.filter((unit) => unit.shape);
  if (images.length === 0) throw new DataError(file, 'it holds no image, only headers or tables');
  const list = (some: readonly Unit[]): string =>
    some
      .slice(0, 8)
      .map((unit) => nameOf(unit) || units.indexOf(unit))
      .join(', ');
  const keyed = (key = ''): Unit[] =>
    images.filter(
      (unit) =>
        (key && nameOf(unit).toUpperCase() === key.toUpperCase()) || unit === units[Number(key || -1)],
    );
  if (reading.key !== undefined) {
    if (keyed(reading.key).length > 0) return keyed(reading.key);
    throw new DataError(file, `it has no image "${reading.key}" for \`key\`. It has ${list(images)}`);
  }
  const masks = reading.wantsIndices ? images.filter((unit) => /SEG|LABEL/i.test(nameOf(unit))) : [];
  const chosen = [
    masks,
    keyed(reading.remembered?.key),
    keyed('SCI'),
    images.filter((unit) => !AUXILIARY.test(nameOf(unit))),
    images,
  ].find(({ length }) => length > 0) as Unit[];
  if (chosen.length < images.length)
    noteOnce(
      reading,
      `Read the FITS extension ${list(chosen)}, and not ${list(images.filter((unit) => !chosen.includes(unit)))}. For another, pass \`key\`.`,
    );
  return chosen;
}

const SIGN = 2n ** 63n;
/** Unsigned 64 bits are stored less 2⁶³. That is added in whole numbers, since a float64 would round small values away. */
const OFFSET_UINT64: NumberType = {
  name: 'offset uint64',
  bytes: 8,
  decode: (buffer) => Float64Array.from(new BigInt64Array(buffer), (value) => Number(value + SIGN)),
};

function storedType(unit: Unit): NumberType {
  const bits = unit.number(unit.isCompressed ? 'ZBITPIX' : 'BITPIX');
  if (!CODES[bits]) throw new DataError(unit.file, `its header is damaged: BITPIX is ${bits}`);
  const isOffset = bits === 64 && unit.number('BZERO', 0) === 2 ** 63 && unit.number('BSCALE', 1) === 1;
  return isOffset ? OFFSET_UINT64 : NUMBER_TYPES[CODES[bits]];
}

/** BZERO + BSCALE · stored, with BLANK as NaN. */
function physical(unit: Unit, stored: Values, type: string): { values: Values; type: string } {
  const [scale, zero] = [unit.number('BSCALE', 1), unit.number('BZERO', 0)];
  const blank = !type.startsWith('float') && unit.cards.has('BLANK') ? unit.number('BLANK') : undefined;
  if (type === OFFSET_UINT64.name)
    return {
      values: stored.map((value) => (blank !== undefined && value === zero + blank ? Number.NaN : value)),
      type: 'uint64',
    };
  if (scale === 1 && zero === 0 && blank === undefined) return { values: stored, type };
  const values = new (stored.BYTES_PER_ELEMENT > 2 && type !== 'float32' ? Float64Array : Float32Array)(
    stored.length,
  );
  for (let i = 0; i < values.length; i++)
    values[i] = stored[i] === blank ? Number.NaN : zero + scale * stored[i];
  const isUnsigned = scale === 1 && type === 'int16' && zero === 2 ** 15;
  return { values, type: isUnsigned ? 'uint16' : scale === 1 && Number.isInteger(zero) ? type : 'float32' };
}

function guessLayout(shape: readonly number[], reading: Reading): string {
  if (shape.length === 2) return 'hw';
  if (wantsVolumes(reading)) return 'dhw'.padStart(shape.length, 'n');
  const isLast = (shape.at(-1) as number) <= MOST_BANDS && Math.min(...shape.slice(-3, -1)) > MOST_BANDS;
  if (isLast) return 'hwc'.padStart(shape.length, 'n');
  if (shape.length > 3) return 'chw'.padStart(shape.length, 'n');
  const [taken, other] = shape[0] <= MOST_BANDS ? ['chw', 'nhw'] : ['nhw', 'chw'];
  noteOnce(
    reading,
    `Read the ${shape[0]} planes of a FITS cube as ${taken === 'chw' ? 'bands of one image' : 'images'}. Otherwise, pass \`layout: '${other}'\`.`,
  );
  return taken;
}

function* unitPictures(unit: Unit, access: RandomAccess, reading: Reading): Generator<Picture> {
  const { file } = unit;
  const type = storedType(unit);
  // Radio images have a frequency and a Stokes axis of one.
  const all = unit.shape as number[];
  const shape = all.filter((size, axis) => size > 1 || axis >= all.length - 2);
  const guess = (): string => guessLayout(shape, reading);
  const layout =
    shape.length > 4 || shape.length === 2 ? guess() : layoutOfShape(file, shape, reading, guess);
  assertPlausible(file, shapeIn(shape, layout), type.bytes);
  const whole = unit.isCompressed ? decompress(unit, access, type) : undefined;
  if (!whole) access.read(unit.offset + sizeOf(shape) * type.bytes - 1, 1);
  const outer = (/^n*/.exec(layout) as RegExpExecArray)[0].length;
  const size = sizeOf(shape.slice(outer));
  for (let at = 0; at < sizeOf(shape); at += size) {
    const stored =
      whole?.subarray(at, at + size) ??
      decodeNumbers(access.read(unit.offset + at * type.bytes, size * type.bytes), type, true);
    const { values, type: name } = physical(unit, stored, type.name);
    for (const picture of picturesOfArray(values, { shape: shape.slice(outer) }, layout.slice(outer), name))
      yield { ...picture, areStains: true };
  }
}

/** Rows are in stored order, so north is down where a viewer shows it up. */
export async function* read(input: Input, reading: Reading): AsyncGenerator<Picture> {
  const access = await input.random();
  try {
    for (const unit of chooseUnits(input.file, unitsOf(input.file, access), reading))
      yield* unitPictures(unit, access, reading);
  } finally {
    access.close();
  }
}
