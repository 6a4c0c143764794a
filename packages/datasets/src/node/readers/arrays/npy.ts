import type { Picture, Reading } from '../../../source.js';
import type { Input } from '../../containers/input.js';
import { readNpyHeader } from './array-header.js';
import { arrayPictures, layoutOf } from './array-pictures.js';

export async function* read(input: Input, reading: Reading): AsyncGenerator<Picture> {
  const reader = await input.stream();
  try {
    const header = await readNpyHeader(reader);
    yield* arrayPictures(reader, header, layoutOf(input.file, header, reading));
  } finally {
    await reader.close();
  }
}
