// Cellpose's _seg.npy: an array of one Python object, which is a dictionary with the `masks` among much else.
import { sizeOf } from '@gsub/support/internal';
import { assertPlausible } from '../../../arrays/limits.js';
import { picturesOfArray } from '../../../arrays/pictures.js';
import { DataError, type Picture, type Reading, wantsVolumes } from '../../../source.js';
import { decodeNumbers } from '../number-types.js';
import { numberTypeOf } from './array-header.js';
import { Call, unpickle } from './pickle.js';

interface Pickled {
  readonly shape: unknown;
  readonly type: unknown;
  readonly fortran: boolean;
  readonly data: unknown;
}

/** NumPy pickles an array as an empty one and its state, or from protocol 5 as a buffer. */
function arrayIn(value: unknown): Pickled | undefined {
  if (!(value instanceof Call)) return undefined;
  if (/^numpy\..*\._frombuffer$/.test(value.name)) {
    const [data, type, shape, order] = value.args;
    return { shape, type, fortran: order === 'F', data };
  }
  if (!/^numpy\..*\._reconstruct$/.test(value.name) || !Array.isArray(value.state)) return undefined;
  const [, shape, type, fortran, data] = value.state;
  // Protocol 2 has no bytes, and spells them as text.
  const text = data instanceof Call && data.name === '_codecs.encode' ? data.args[0] : undefined;
  return {
    shape,
    type,
    fortran: fortran === true,
    data: typeof text === 'string' ? Buffer.from(text, 'latin1') : data,
  };
}

function masksIn(bytes: Buffer, file: string): Pickled | undefined {
  try {
    const items = arrayIn(unpickle(bytes))?.data;
    const [dictionary] = Array.isArray(items) ? items : [];
    return dictionary instanceof Map ? arrayIn(dictionary.get('masks')) : undefined;
  } catch (cause) {
    throw new DataError(file, `its pickle is damaged, or is not plain data: ${(cause as Error).message}`, {
      cause,
    });
  }
}

export function cellposeMasks(bytes: Buffer, file: string, reading: Reading): Iterable<Picture> {
  const { shape, type, fortran, data } = masksIn(bytes, file) ?? {};
  const [code, state] = type instanceof Call ? [type.args[0], type.state] : [];
  const isShape = Array.isArray(shape) && [2, 3].includes(shape.length) && shape.every(Number.isInteger);
  if (!isShape || typeof code !== 'string' || !Buffer.isBuffer(data))
    throw new DataError(
      file,
      'it holds pickled Python objects, and not a dictionary with an array of "masks" as Cellpose writes',
    );
  const numbers = numberTypeOf(file, { code });
  assertPlausible(file, [...shape, 1], numbers.bytes);
  if (data.length !== sizeOf(shape) * numbers.bytes)
    throw new DataError(file, 'its masks are damaged: their shape does not fit their data');
  const values = decodeNumbers(data, numbers, Array.isArray(state) && state[1] === '>');
  const layout = shape.length === 2 ? 'hw' : wantsVolumes(reading) ? 'dhw' : 'nhw';
  return picturesOfArray(values, { shape, fortran }, layout, numbers.name);
}
