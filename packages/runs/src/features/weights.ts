// Finds DINOv2's weights, and makes sure that they are the right ones.
import { readWeights } from '@gsub/transformer/internal';
import { host } from '#host';
import { diskFor } from '../disk.js';
import { DINOV2, sha256Of, WEIGHTS_ADVICE, type WeightsSearch } from './published.js';

export async function findWeights(search: WeightsSearch): Promise<{ bytes: Uint8Array; sha256: string }> {
  const { given, remembered, sha256: wanted } = search;
  const source = given ?? (remembered && host.disk?.exists(remembered) ? remembered : undefined);
  if (source === undefined) {
    if (wanted && wanted !== DINOV2.sha256)
      throw new Error(
        `The run needs the weights that it was made with, whose SHA-256 is ${wanted}. Name their folder with \`weights\`.`,
      );
    return { bytes: await host.publishedWeights(search), sha256: DINOV2.sha256 };
  }
  const name = typeof source === 'string' ? source : '`weights`';
  const bytes = typeof source === 'string' ? diskFor('A path').readWeights(source) : source;
  const sha256 = await sha256Of(bytes);
  if (wanted && sha256 !== wanted)
    throw new Error(
      `${name} holds other weights than the run was made with: their SHA-256 is ${sha256}, and not ${wanted}. Name the right ones with \`weights\`.`,
    );
  if (wanted || sha256 === DINOV2.sha256) return { bytes, sha256 };
  if (bytes.length === DINOV2.bytes)
    throw new Error(
      `${name} is a damaged or changed copy of ${DINOV2.name}: its SHA-256 is ${sha256}, and not ${DINOV2.sha256}. ${WEIGHTS_ADVICE}`,
    );
  // This refuses what is no model, before any image is read.
  readWeights(bytes, name);
  search.onNote?.(`${name} holds another model than ${DINOV2.name}. The run will need these same weights.`);
  return { bytes, sha256 };
}

/** For a model: it looks once, and never downloads. */
export function weightsOnce(
  search: Pick<WeightsSearch, 'given' | 'remembered'>,
): (sha256: string) => Promise<Uint8Array> {
  let found: Uint8Array | undefined;
  return async (sha256) => {
    found ??= (await findWeights({ ...search, sha256 })).bytes;
    return found;
  };
}
