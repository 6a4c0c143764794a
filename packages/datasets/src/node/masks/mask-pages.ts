import { mergeMasks, type Raster } from '@gsub/fields/internal';
import { stackChannels } from '../../arrays/pictures.js';
import { DataError, named, type Picture, type Reading } from '../../source.js';
import { entryPictures } from '../folders/entry-pictures.js';
import { rivalry, type Share } from './assignment.js';
import type { MaskFile } from './mask-files.js';

export type Mask = Raster & Pick<Picture, 'pixelSize'>;

/** The mask of one field may have so many pages, as compartments or as one for each object. */
const MOST_LAYERS = 255;

async function* pagesOf({ files, areParts }: Share, field: string, reading: Reading): AsyncGenerator<Mask> {
  const read = ({ entries: [entry] }: MaskFile): AsyncGenerator<Picture> =>
    entryPictures(entry.name, entry, reading);
  if (files.length === 1) return yield* read(files[0]);
  const all: { page: Picture; name: string }[] = [];
  for (const file of files) for await (const page of read(file)) all.push({ page, name: file.name });
  const pages = all.map(({ page }) => page);
  if (areParts)
    return yield mergeMasks(
      pages,
      all.map(({ name }) => name),
    );
  const count = pages.length / files.length;
  const isSame = ({ shape, values }: Picture, i: number): boolean =>
    String(shape) === String(pages[i % count]?.shape) &&
    values.every((value, at) => value === pages[i % count].values[at]);
  if (!pages.every(isSame)) throw new DataError(field, rivalry(files));
  yield* pages.slice(0, count);
}

/** One field's mask, or a stack of them for a stack of fields. */
export class MaskPages {
  /** How many have been given out. */
  count = 0;
  readonly name: string;
  private readonly pages: AsyncGenerator<Mask>;
  private readonly ahead: Mask[] = [];
  private last?: Mask;
  private failure?: DataError;

  constructor(
    readonly share: Share,
    field: string,
    private readonly reading: Reading,
  ) {
    this.name = share.files[0].entries[0].name;
    this.pages = pagesOf(share, field, reading);
  }

  /** Whether there are so many more. */
  async has(count: number): Promise<boolean> {
    while (!this.failure && this.ahead.length < count) {
      try {
        const step = await this.pages.next();
        if (step.done) break;
        this.ahead.push(step.value);
      } catch (error) {
        this.failure = named(this.name, error);
      }
    }
    if (this.failure) throw this.failure;
    return this.ahead.length >= count;
  }

  /** For a page of a stack. One mask serves every page. */
  async next(field: string): Promise<Mask> {
    if (await this.has(1)) {
      this.last = this.ahead.shift();
      this.count++;
    } else if (this.count !== 1) throw new DataError(field, `its mask has only ${this.count} pages`);
    return this.last as Mask;
  }

  /** For a field that is not of a stack: all the pages, as the channels of one mask. */
  async whole(field: string): Promise<Mask> {
    if (this.reading.isForOldRun || !(await this.has(2))) return this.next(field);
    if (await this.has(MOST_LAYERS + 1))
      throw new DataError(this.name, `it has over ${MOST_LAYERS} pages, and its field has one`);
    return stackChannels(this.name, this.ahead as Picture[]);
  }

  async close(): Promise<void> {
    await this.pages.return(undefined);
  }
}
