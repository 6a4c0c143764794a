import type { Picture, Reading } from '../../../source.js';
import type { Input } from '../../containers/input.js';
import { readNpyHeader } from './array-header.js';
import { arrayPictures, layoutOf } from './array-pictures.js';

export async function* read(input: Input, reading: Reading): AsyncGenerator<Picture> {
  const reader = await input.stream();
  try {
    const header = await readNpyHeader(reader);
    if (header.code === 'O' && reading.wantsIndices) {
      const [{ cellposeMasks }, bytes] = [await import('./cellpose.js'), await input.whole()];
      // The pickle follows the header, which ends at the first line break after its length.
      return yield* cellposeMasks(bytes.subarray(bytes.indexOf('\n', 12) + 1), input.file, reading);
    }
    yield* arrayPictures(reader, header, layoutOf(input.file, header, reading));
  } finally {
    await reader.close();
  }
}
