// How instruments name their files. A new one is a row of NAMINGS.
import { withoutUndefined } from '@gsub/support/internal';
import type { ParsedName } from './origin.js';
import { wellAt, wellOf } from './wells.js';
import { stemOf } from './words.js';

export interface Naming {
  readonly name: string;
  /**
   * It is searched for in a file's path. Its groups may be `plate`, `well` or else `row` and `column`, `site`, `channel`,
   * `plane`, `time`, `thumbnail`, and `serial` for other text that differs between an image's channels.
   * A joined image is named without its `channel` and `serial`, so those groups include their separators.
   */
  readonly pattern: RegExp;
}

const naming = (name: string, ...parts: RegExp[]): Naming => ({
  name,
  pattern: new RegExp(parts.map(({ source }) => source).join(''), 'id'),
});

const PLATE_PREFIX = /(?:^|\/)(?:(?<plate>[^/]*?)_)?/;
const WELL = /(?<row>a[a-f]|[a-z])(?<column>\d\d)/;
const SHORT_WELL = /(?<row>[a-p])(?<column>\d\d?)/;
export const GUID: RegExp = /[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}/i;
const END_OF_WORD = /(?![a-z\d])/;
const COLOURS = 'phase|brightfield|green|red|orange|nir|gfp|rfp';
const INCUCYTE_END = [
  /_?(?<![a-z\d])/,
  SHORT_WELL,
  /_(?<site>\d+)_(?<time>\d+d\d\dh\d\dm|\d{4}y\d\dm\d\dd_\d\dh\d\dm)/,
];

export const NAMINGS: readonly Naming[] = [
  // r02c02f01p01-ch1sk1fk1fl1.tiff
  naming(
    'Operetta',
    /(?<![a-z\d])r(?<row>\d\d)c(?<column>\d\d)f(?<site>\d+)(?<plane>p\d+)?(?:rc\d+)?/,
    /(?<channel>-ch\d+)?(?:(?:sk|t)(?<time>\d+))?/,
  ),
  // plate_B02_T0001F001L01A01Z01C01.tif
  naming(
    'Yokogawa',
    PLATE_PREFIX,
    WELL,
    /_T(?<time>\d{4})F(?<site>\d{3,4})L\d\d(?<serial>A\d\d)?(?<plane>Z\d+)?(?<channel>C\d\d)?/,
  ),
  // W0014F0001T0001Z001C1.tif. Which well is the 14th depends on the plate, so the name gives none.
  naming(
    'Yokogawa CQ1',
    /(?<![a-z\d])W\d{4}F(?<site>\d{4})T(?<time>\d{4})(?<plane>Z\d{3})?(?<channel>C\d+)?/,
  ),
  // plate_B02_s1_w1.tif, with a GUID or without
  naming(
    'ImageXpress',
    PLATE_PREFIX,
    /(?:t(?<time>\d+)_)?/,
    WELL,
    new RegExp(`(?=_[sw]\\d|_thumb|${GUID.source})`),
    /(?:_s(?<site>\d+?))?(?<channel>_w\d\d??)?(?<thumbnail>_thumb)?/,
    new RegExp(`(?<serial>[_-]?${GUID.source})?`),
    /(?<plane>_z\d+)?/,
    END_OF_WORD,
  ),
  // green/VID12_B2_1_01d04h00m.tif
  naming('Incucyte', new RegExp(`(?:^|/)(?<channel>(?:${COLOURS})/)(?<plate>[^/]*?)`), ...INCUCYTE_END),
  // VID12_green_B2_1_01d04h00m.tif
  naming(
    'Incucyte',
    new RegExp(`(?:^|/)(?<plate>[^/]*?)(?<channel>_?(?<![a-z\\d])(?:${COLOURS}))?`),
    ...INCUCYTE_END,
  ),
  // B2-1-Ph.tif, in the instrument's own archive
  naming('Incucyte', /(?:^|\/)/, SHORT_WELL, /-(?<site>\d+)(?<channel>-(?:ph|c\d))\.tif$/),
  // plate.zarr/B/2/0
  naming(
    'OME-Zarr',
    /(?:^|\/)(?<plate>[^/]+?)(?:\.ome)?\.zarr\/(?<row>[a-z]{1,2})\/(?<column>\d+)\/(?<site>[^/#]+)/,
  ),
];

/** ImageXpress keeps planes and times in folders. */
const PLANE_FOLDER = /(?<=^|\/)ZStep_(\d+)\//i;
const TIME_FOLDER = /(?<=^|\/)TimePoint_(\d+)\//i;

/** 007 and s7 are both 7. Anything else stays as it is. */
export const numberIn = (text?: string): string | undefined => text?.replace(/^[-_ ]*[a-z]?0*(?=\d+$)/i, '');

function without(name: string, match: RegExpExecArray, groups: readonly string[]): string {
  const spans = groups.map((group) => match.indices?.groups?.[group]).filter((span) => span !== undefined);
  const rest = spans
    .sort((a, b) => b[0] - a[0])
    .reduce((text, [start, end]) => text.slice(0, start) + text.slice(end), name);
  return stemOf(rest)
    .replace(/\/{2,}/g, '/')
    .replace(/^[/_-]+|[_-]+$/g, '');
}

/** Undefined where the name is not of that naming, or its well is on no plate. */
export function parseName(name: string, pattern: RegExp): ParsedName | undefined {
  const match = pattern.exec(name);
  if (!match) return undefined;
  const {
    plate,
    well: spelt,
    row,
    column,
    site,
    channel,
    plane,
    time,
    thumbnail,
    label,
    serial: _,
    ...more
  } = match.groups ?? {};
  const well = spelt ? wellOf(spelt) : row && column && wellAt(row, column);
  if ((spelt || (row && column)) && !well) return undefined;
  return {
    origin: withoutUndefined({
      plate: plate || undefined,
      well,
      site: numberIn(site),
      channel: channel?.replace(/^[-_]|\/$/g, ''),
      plane: numberIn(plane ?? PLANE_FOLDER.exec(name)?.[1]),
      time: numberIn(time ?? TIME_FOLDER.exec(name)?.[1]),
      label,
      more: Object.keys(more).length > 0 ? more : undefined,
    }),
    ofAllChannels: without(name, match, ['channel', 'serial']),
    ofAllPlanes: without(name, match, ['channel', 'serial', 'plane']).replace(PLANE_FOLDER, ''),
    isThumbnail: thumbnail !== undefined,
  };
}
