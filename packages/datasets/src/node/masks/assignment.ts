// Each field's masks, or why it has none.
import { posix } from 'node:path';
import { mayPair, pairMasks, parseNames, type Subject } from '@gsub/fields/internal';
import { groupBy } from '@gsub/support/internal';
import type { Reading } from '../../source.js';
import type { MaskFile, MaskFiles } from './mask-files.js';
import { drawRois } from './outline-files.js';

export interface Share {
  /** Several are each of one object where `areParts`, and otherwise rivals, which must be equal. */
  readonly files: readonly MaskFile[];
  readonly areParts?: boolean;
  readonly failure?: string;
}

/** Cellpose writes one mask as a picture and in its _seg.npy. More candidates than this are not compared. */
const MOST_COMPARED = 3;

export const rivalry = ([a, b]: readonly MaskFile[]): string =>
  `${a.entries[0].name} and ${b.entries[0].name} could both be its mask. Give \`masks\` a pattern`;

function withOrigins(
  { files, home }: MaskFiles,
  fields: readonly Subject[],
  { namePattern, remembered }: Reading,
): MaskFile[] {
  const names = files.map(({ name }) => name);
  const context = { home, areMasks: true, expectsWells: fields.some(({ origin }) => origin?.well) };
  const parsed = parseNames(names, { ...context, namePattern: namePattern ?? remembered?.namePattern });
  const { names: found } = parsed.misfits.length === names.length ? parseNames(names, context) : parsed;
  return files.map((file, i) => ({ ...file, origin: found[i].origin }));
}

/** The folders above a name, each with its last slash. */
const foldersAbove = (name: string): string[] =>
  [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1));

/** A field that has a folder to itself may have a mask there for each object. */
function partsBy(
  fields: readonly Subject[],
  files: readonly MaskFile[],
): (field: Subject) => readonly MaskFile[] {
  const below = <T extends Subject>(all: readonly T[]): Map<string, { one: T }[]> =>
    groupBy(
      all.flatMap((one) => foldersAbove(one.name).map((folder) => ({ folder, one }))),
      ({ folder }) => folder,
    );
  const [fieldsBelow, filesBelow] = [
    below(fields),
    below(files.filter(({ draw, entries }) => !draw && !entries[0].members)),
  ];
  return ({ name }) => {
    const home = `${posix.dirname(posix.dirname(name))}/`;
    return fieldsBelow.get(home)?.length === 1 ? (filesBelow.get(home) ?? []).map(({ one }) => one) : [];
  };
}

/** By each field's name. */
export function assignMasks(
  fields: readonly Subject[],
  listing: MaskFiles,
  reading: Reading,
): Map<string, Share> {
  if (listing.areFields) {
    const byName = groupBy(listing.files, ({ entries }) => entries[0].name);
    return new Map(
      fields.map(({ name, aliases }) => [name, { files: byName.get(aliases?.[0] ?? name) ?? listing.files }]),
    );
  }
  const files = withOrigins(listing, fields, reading);
  if (fields.length === 1 && files.length === 1 && mayPair(fields[0], files[0]))
    return new Map([[fields[0].name, { files }]]);
  const pairs = pairMasks(fields, files);
  if (fields.length === 1 && pairs[0].masks.length !== 1 && files.every(({ isLoose }) => isLoose)) {
    const entries = files.flatMap((file) => file.entries);
    return new Map([
      [fields[0].name, { files: [{ ...files[0], entries, draw: () => drawRois(files[0].name, entries) }] }],
    ]);
  }
  const partsOf = partsBy(fields, files);
  const shareOf = (field: Subject, i: number): Share => {
    const parts = partsOf(field);
    if (parts.length > 1) return { files: parts, areParts: true };
    const { masks, rival } = pairs[i];
    const own = masks.map((mask) => files[mask]);
    if (own.length === 0)
      return parts.length === 1
        ? { files: parts }
        : { files: [], failure: `no mask is named like it, among such as ${files[0].name}` };
    if (rival !== undefined)
      return {
        files: own,
        failure: `${own[0].name} could be its mask or that of ${fields[rival].name}. If the two are channels, join them with \`channelSuffixes\`, and otherwise choose with \`include\``,
      };
    const isUnclear = own.length > MOST_COMPARED || (own.length > 1 && own.some(({ draw }) => draw));
    return { files: own, failure: isUnclear ? rivalry(own) : undefined };
  };
  return new Map(fields.map((field, i) => [field.name, shareOf(field, i)]));
}
