// Gives each field its objects. `mask-files` lists the masks, `assignment` pairs them with the fields, and `mask-pages` reads them.
import {
  type Drawing,
  type Labels,
  labelsAsReleased,
  MaskLabeller,
  MaskSurvey,
  type Subject,
} from '@gsub/fields/internal';
import { gridOf, listed, plural, sizeOf, spaced } from '@gsub/support/internal';
import {
  DataError,
  keepsOldReading,
  type Masks,
  named,
  noteOnce,
  type Picture,
  type Reading,
  report,
  wantsVolumes,
} from '../../source.js';
import { assignMasks, type Share } from './assignment.js';
import { listMasks, type MaskFile, type MaskFiles, realPath } from './mask-files.js';
import { type Mask, MaskPages } from './mask-pages.js';
import { drawn, fitted } from './onto-field.js';

const STACK_NOTE = 'Took each page of the stack for a field of its own. If they are slices, pass `volumes`.';
/** The kind of a set's masks is seen from so many of them, or of their pixels. */
const [SURVEYED, SURVEYED_PIXELS] = [12, 2 ** 25];

class FieldMasks implements Masks {
  readonly areFields: boolean;
  private readonly paths: Set<string>;
  private shares = new Map<string, Share>();
  private current?: { share: Share; pages: MaskPages; drawing?: Promise<Drawing>; well?: string };
  private labeller?: MaskLabeller;
  private readonly told: string[] = [];
  private readonly leftOut = new Set<string>();

  constructor(
    private readonly path: string,
    private readonly listing: MaskFiles,
    /** How the fields are read, and how the masks are. */
    private readonly reading: Reading,
    private readonly own: Reading,
  ) {
    this.areFields = listing.areFields;
    this.paths = new Set(
      [...new Set(listing.files.flatMap(({ entries }) => entries))]
        .map(({ path }) => realPath(path))
        .filter(Boolean),
    );
  }

  has(path: string): boolean {
    return this.paths.has(realPath(path));
  }

  pairWith(fields: readonly Subject[]): void {
    const { listing, reading } = this;
    this.shares = assignMasks(fields, listing, reading);
    const failed = [...this.shares].filter(([, { failure }]) => failure);
    if (failed.length === fields.length)
      throw new DataError(
        this.path,
        `none of the fields has a mask. ${failed[0][0]}: ${failed[0][1].failure}`,
      );
    const idOf = ({ name, entries }: MaskFile): string => `${name}\n${entries[0].name}`;
    const used = [...this.shares.values()].flatMap(({ files }) => files);
    const [ids, merged] = [
      new Set(used.map(idOf)),
      new Set(used.flatMap(({ isLoose, entries }) => (isLoose ? entries : []))),
    ];
    const unused = listing.files
      .filter((file) => !ids.has(idOf(file)) && !merged.has(file.entries[0]))
      .map(({ name }) => name);
    const withoutMask = failed.map(([name]) => name);
    report(reading, { withoutMask, masksWithoutImage: unused });
    const [field, { files }] = [...this.shares].find(([, { failure }]) => !failure) as [string, Share];
    if (this.areFields) this.told.push('The masks have no images, so their silhouettes are the objects.');
    else if (fields.length > 1)
      this.told.push(`Paired masks with fields by name, as ${files[0].entries[0].name} with ${field}.`);
    if (failed.length > 0)
      this.told.push(`No mask for ${plural(failed.length, 'field')}: ${listed(withoutMask, 3)}.`);
    if (unused.length > 0)
      this.told.push(`No field for ${plural(unused.length, 'mask')}: ${listed(unused, 3)}.`);
  }

  async isOnePage(field: Picture): Promise<boolean> {
    try {
      const state = await this.stateFor(field);
      return state.drawing
        ? (await state.drawing).outlines.every(({ page = 1 }) => page === 1)
        : !(await state.pages.has(2));
    } catch {
      // `labelsFor` says why.
      return false;
    }
  }

  async skip(field: Picture): Promise<void> {
    // The shard that has this picture reports a fault in its mask.
    await this.stateFor(field)
      .then<unknown>(({ pages, drawing }) => drawing ?? pages.next(''))
      .catch(() => {});
  }

  async labelsFor(field: Picture): Promise<Labels> {
    const { file = '', name = file, page } = field;
    const state = await this.stateFor(field);
    const { pages, drawing } = state;
    const mask = drawing ? undefined : await (page ? pages.next(name) : pages.whole(name));
    const isShared =
      page !== undefined && page > 1 && (drawing ? await this.isOnePage(field) : pages.count === 1);
    if (isShared && state.well !== this.placeOf(field))
      throw new DataError(name, `${pages.name} has one page, which is the mask of another well or site`);
    if (isShared && !drawing) noteOnce(this.reading, 'One mask served every page of a stack.');
    if (pages.count === 2 && !this.own.volumes && !/\.np[yz]$/.test(file)) noteOnce(this.reading, STACK_NOTE);
    if (drawing) return drawn(await drawing, pages.name, field, this.leftOut);
    const raster = fitted(mask as Mask, pages.name, field, this.reading);
    const { maskKind, maskChannel, maskBackground } = this.reading;
    this.labeller ??= await this.survey(field);
    const isAsked = [maskKind, maskChannel, maskBackground].some((option) => option !== undefined);
    if (!this.reading.isForOldRun || isAsked) return this.labeller.labelsOf(raster, pages.name);
    const { kind, channel, background } = this.labeller.style;
    if (kind === 'classes' || channel !== undefined || background !== undefined)
      keepsOldReading(this.reading, "that the masks' values are classes or compartments");
    return labelsAsReleased(raster, pages.name);
  }

  notes(): string[] {
    const { labeller, leftOut, reading } = this;
    report(reading, { maskKind: labeller?.style.kind ?? 'outlines' });
    const ofKind = labeller && !reading.isForOldRun ? labeller.notes() : [];
    return [...this.told, ...ofKind, ...(leftOut.size > 0 ? [`Left out ${listed([...leftOut], 3)}.`] : [])];
  }

  async close(): Promise<void> {
    await this.current?.pages.close();
    this.listing.close();
  }

  private placeOf({ origin }: Picture): string {
    return `${origin?.well} ${origin?.site}`;
  }

  private async stateFor(field: Picture): Promise<NonNullable<FieldMasks['current']>> {
    const { file = '', name = file } = field;
    const share = this.shares.get(file) ?? this.shares.get(name.replace(/#\d+$/, ''));
    if (!share || share.failure) throw new DataError(name, share?.failure ?? 'no mask is named like it');
    if (this.current?.share !== share) {
      await this.current?.pages.close();
      const pages = new MaskPages(share, name, this.own);
      const drawing = share.files[0].draw?.().catch((error) => Promise.reject(named(pages.name, error)));
      this.current = { share, pages, drawing, well: this.placeOf(field) };
    }
    return this.current;
  }

  /** `first` shows whether the fields are pages of stacks. */
  private async survey(first: Picture): Promise<MaskLabeller> {
    const { reading } = this;
    const survey = new MaskSurvey(reading);
    const shares = [...this.shares].filter(([, { failure, files }]) => !failure && !files[0].draw);
    const count = Math.min(SURVEYED, shares.length);
    let pixels = 0;
    for (const [name, share] of spaced(shares, count)) {
      const pages = new MaskPages(share, name, this.own);
      try {
        for (
          let page = 0;
          page < (first.page ? SURVEYED / count : 1) && pixels < SURVEYED_PIXELS && (await pages.has(1));
          page++
        ) {
          const mask = await (first.page ? pages.next(name) : pages.whole(name));
          pixels += sizeOf(gridOf(mask.shape));
          survey.add(mask, pages.name);
        }
      } catch (error) {
        // A fault is reported when its field is read.
        if (!(error instanceof DataError)) throw error;
      } finally {
        await pages.close();
      }
    }
    return new MaskLabeller(reading, survey.style);
  }
}

/** The masks at a path or a pattern, for the fields that `reading` will read from `data`. */
export async function openMasks(path: string, data: string, reading: Reading): Promise<Masks> {
  const own: Reading = {
    notes: [],
    skipped: [],
    wantsIndices: true,
    isForOldRun: reading.isForOldRun,
    volumes: wantsVolumes(reading),
    split: reading.split,
    defaultSplit: reading.defaultSplit,
  };
  const listing = await listMasks(path, data, own);
  reading.wantsIndices = listing.areFields;
  return new FieldMasks(path, listing, reading, own);
}
