import { isNamedMask, pairMasks } from '@gsub/fields/internal';
import { channelsOf } from '@gsub/support/internal';
import type { Picture } from '../../source.js';
import type { Entry } from '../containers/zip.js';
import { entryPictures } from '../folders/entry-pictures.js';

async function firstPicture(entry: Entry): Promise<Picture | undefined> {
  try {
    for await (const picture of entryPictures(entry.name, entry, {
      notes: [],
      skipped: [],
      inFolder: true,
      isOneOfMany: true,
      // Only so can Cellpose's _seg.npy be read.
      wantsIndices: /\.npy$/.test(entry.name),
    }))
      return picture;
  } catch {
    // Whoever reads it in earnest says why.
  }
  return undefined;
}

/** A mask is flat patches of whole numbers, of its image's size, with no more values than the image unless it is called a mask. */
async function isMaskOf(mask: Entry, field: Entry, isNamed: boolean): Promise<boolean> {
  const [a, b] = [await firstPicture(mask), await firstPicture(field)];
  if (!a || !b || a.shape[0] !== b.shape[0] || a.shape[1] !== b.shape[1]) return false;
  const roughness = ({ values, shape }: Picture): number => {
    let changes = 0;
    for (let i = channelsOf(shape); i < values.length; i++)
      if (values[i] !== values[i - channelsOf(shape)]) changes++;
    return changes / values.length;
  };
  return (
    a.values.every(Number.isInteger) &&
    roughness(a) < 0.25 &&
    (isNamed ||
      (roughness(a) < roughness(b) && !b.isLossy) ||
      (b.isLossy === true && new Set(a.values).size <= 2))
  );
}

const extensionOf = ({ name }: Entry): string => /\.\w+$/.exec(name)?.[0].toLowerCase() ?? '';

/** The files that are masks of others: called so, or of the same name in another format. One pair is opened, to be sure. */
export async function masksAmong(entries: readonly Entry[]): Promise<Set<Entry>> {
  const called = entries.filter(({ name }) => isNamedMask(name));
  const extensions = [...new Set(entries.map(extensionOf))];
  const candidates = [
    called,
    ...(extensions.length === 2
      ? extensions.map((one) => entries.filter((entry) => extensionOf(entry) === one))
      : []),
  ];
  for (const masks of candidates) {
    if (masks.length === 0 || masks.length === entries.length) continue;
    const chosen = new Set(masks);
    const fields = entries.filter((entry) => !chosen.has(entry));
    const pairs = pairMasks(fields, masks, masks !== called).flatMap((pair, field) =>
      pair.masks.map((i) => [masks[i], fields[field]]),
    );
    const [pair = masks === called && fields.length === 1 ? [masks[0], fields[0]] : undefined] = pairs;
    const isUsual = masks === called || 2 * pairs.length > masks.length;
    if (pair && isUsual && (await isMaskOf(pair[0], pair[1], masks === called))) return chosen;
  }
  return new Set();
}
