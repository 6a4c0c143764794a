import type { Picture, Reading } from '../../../source.js';
import type { Input } from '../../containers/input.js';
import { readNpyHeader } from './array-header.js';
import { arrayPictures, layoutOf, pictureAt } from './array-pictures.js';

export async function* read(input: Input, reading: Reading): AsyncGenerator<Picture> {
  const reader = await input.stream();
  try {
    const header = await readNpyHeader(reader);
    if (header.code === 'O' && reading.wantsIndices) {
      const [{ cellposeMasks }, bytes] = [await import('./cellpose.js'), await input.whole()];
      // The pickle follows the header, which ends at the first line break after its length.
      return yield* cellposeMasks(bytes.subarray(bytes.indexOf('\n', 12) + 1), input.file, reading);
    }
    const layout = layoutOf(input.file, header, reading);
    if (reading.seeks !== undefined && input.path && !header.fortran && layout.lastIndexOf('n') === 0)
      yield pictureAt(await input.random(), reader, header, layout, reading.seeks);
    else yield* arrayPictures(reader, header, layout);
  } finally {
    await reader.close();
  }
}
