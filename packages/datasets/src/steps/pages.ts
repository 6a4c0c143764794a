// Which of a stack's pages are read, and as what.
import { channelsOf } from '@gsub/support/internal';
import { stackChannels } from '../arrays/pictures.js';
import { keepsOldReading, noteOnce, type Picture, type Pictures, type Reading } from '../source.js';

/** Imaging mass cytometry has up to about this many. */
export const MOST_PAGES_AS_CHANNELS = 64;
export const PAGES_NOTE: RegExp = /^Read a TIFF's \d+ pages as images/;

function asChannels(pages: readonly Picture[], reading: Reading): readonly Picture[] {
  const [first] = pages;
  const { remembered, notes } = reading;
  const suits =
    pages.length > 1 &&
    pages.every(({ shape }) => String(shape) === String(first.shape)) &&
    (!remembered || channelsOf(remembered.source.shape) === pages.length);
  if (!suits || keepsOldReading(reading, "that a TIFF's pages have one mask, and so are channels"))
    return pages;
  noteOnce(
    reading,
    `Took a TIFF's ${pages.length} pages for channels, since they have one mask. If they are times or slices, pass \`layout: 'nhw'\`.`,
  );
  const outdated = notes.findIndex((note) => PAGES_NOTE.test(note));
  if (outdated >= 0) notes.splice(outdated, 1);
  const { file, label, origin, order } = first;
  return [{ ...stackChannels(file as string, pages), name: file, file, label, origin, order }];
}

/** Pages that a TIFF says nothing of, and that have one mask between them, are the channels of one field. */
export async function* withPagesAsChannels(pictures: Pictures, reading: Reading): AsyncGenerator<Picture> {
  const { masksOf, layout } = reading;
  let pages: Picture[] = [];
  for await (const picture of pictures) {
    if (pages.length > 0 && picture.file !== pages[0].file) yield* asChannels(pages.splice(0), reading);
    const mayBeChannel = picture.isPlainPage && !layout && channelsOf(picture.shape) === 1;
    if (pages.length > 0 || (mayBeChannel && picture.page === 1 && (await masksOf?.isOnePage(picture))))
      pages.push(picture);
    else yield picture;
    if (pages.length <= MOST_PAGES_AS_CHANNELS) continue;
    yield* pages;
    pages = [];
  }
  yield* asChannels(pages, reading);
}

/** A shard's pictures. Those of a folder come numbered, where it had files enough to share out. */
export async function* ofShard(
  pictures: Pictures,
  { index, count }: NonNullable<Reading['shard']>,
  { masksOf }: Reading,
): AsyncGenerator<Picture> {
  let order = 0;
  for await (const picture of pictures) {
    if (picture.order !== undefined) yield picture;
    else if (order % count === index) yield { ...picture, order };
    else await masksOf?.skip(picture);
    order++;
  }
}
