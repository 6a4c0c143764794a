// What the files' headers say, before any pixel is read: their wells, and the sizes of their pixels.
import { type Origin, type Subject, stemOf } from '@gsub/fields/internal';
import { groupBy, range } from '@gsub/support/internal';
import type { Reading } from '../../source.js';
import { openInput } from '../containers/input.js';
import { openReader, readerByName } from '../readers/catalogue.js';
import type { Description } from '../readers/reader.js';
import type { Item } from './selection.js';

/** Most sets' headers say nothing. Where this many do not, the others are not opened twice. */
const PROBED = 8;

export interface Headers {
  /** Each item, or each of its images where they have names of their own, as a plate's sites do. */
  readonly fields: readonly Subject[];
  /** The pages that have a well of their own. */
  readonly pages: readonly Subject[];
  /** A picture's origin, from its item's name and what its file says. */
  originOf(item: Item, stored?: Origin): Origin | undefined;
}

async function describe({ entries: [entry] }: Item, reading: Reading): Promise<Description[]> {
  try {
    const input = await openInput(entry.name, entry);
    return (await (await openReader(input)).describe?.(input, { ...reading, notes: [], skipped: [] })) ?? [];
  } catch {
    // Whoever reads it in earnest says why.
    return [];
  }
}

export async function readHeaders(items: readonly Item[], reading: Reading): Promise<Headers> {
  const formatOf = ({ entries: [entry] }: Item): string | undefined =>
    readerByName(entry.members ? '.zarr' : entry.name)?.format;
  const { TIFF: tiffs = [], Zarr: stores = [] } = Object.fromEntries(groupBy(items, formatOf));
  const described = new Map<Item, Description[]>();
  const add = async (some: readonly Item[]): Promise<void> => {
    for (const item of some) if (!described.has(item)) described.set(item, await describe(item, reading));
  };
  await add(stores);
  await add(
    tiffs.length > 0
      ? range(PROBED).map((i) => tiffs[Math.round((i * (tiffs.length - 1)) / (PROBED - 1))])
      : [],
  );
  const wantsSizes = !reading.remembered && !reading.pixelSize;
  if ([...described.values()].flat().some(({ origin, pixelSize }) => origin || (pixelSize && wantsSizes)))
    await add(tiffs);
  reading.pixelSizes = [
    ...new Set([...described.values()].flat().flatMap(({ pixelSize }) => pixelSize ?? [])),
  ];

  // Converters give every plate one name, such as "plate". The files' own names then tell them apart.
  const claims = [...described].flatMap(([item, own]) =>
    own.flatMap(({ origin }) => (origin ? { item, origin } : [])),
  );
  const places = groupBy(claims, ({ origin }) => [origin.plate, origin.well, origin.site].join());
  const areNamesShared = [...places.values()].some((own) => own.some(({ item }) => item !== own[0].item));
  const originOf: Headers['originOf'] = (item, stored) => {
    if (!stored || reading.namePattern === 'none') return item.origin;
    const isWholePlate = (described.get(item) ?? []).some(({ origin }) => origin?.well !== stored.well);
    const byFile = isWholePlate ? stemOf(item.name) : item.origin?.plate;
    return { ...item.origin, ...stored, plate: (areNamesShared && byFile) || (stored.plate ?? byFile) };
  };
  const partsOf = (item: Item, start: string): Subject[] =>
    (described.get(item) ?? []).flatMap(({ suffix, origin }) =>
      suffix?.startsWith(start) && (origin || start === '/')
        ? { name: item.name + suffix, origin: originOf(item, origin) }
        : [],
    );
  return {
    fields: items.flatMap((item) => {
      const own = partsOf(item, '/');
      const [only, second] = described.get(item) ?? [];
      return own.length > 0 ? own : { ...item, origin: originOf(item, second ? undefined : only?.origin) };
    }),
    pages: items.flatMap((item) => partsOf(item, '#')),
    originOf,
  };
}
