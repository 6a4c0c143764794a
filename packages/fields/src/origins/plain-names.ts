// Names of no known instrument, which may still have a well, a site or a plate among their words.
import { groupBy, range, withoutUndefined } from '@gsub/support/internal';
import { numberIn } from './namings.js';
import type { ParsedName } from './origin.js';
import { isOnCommonPlate, rowOf, wellOf } from './wells.js';
import { stemOf } from './words.js';

const WELL_WORD =
  /(?<![a-z\d])(?:r\d\d?c\d\d?|(?:well[-_ ]?)?(?:a[a-f]|[a-z])(?: - |[-_/])?\d\d?)(?![a-z\d])/gi;
/** Spellings that are seldom anything else. */
const SURE_WELL = /^(well|r\d+c|[a-z]+( - |-)?\d\d$)/i;

const numberAfter = (words: string): RegExp =>
  new RegExp(`(?<![a-z\\d])(?:${words})[-_ ]?(\\d+)(?![a-z\\d])`, 'i');
const SITE = numberAfter('s|site|f|fld|field|fov|pos|position|point|tile');
const PLANE = numberAfter('z');
const TIME = numberAfter('t|time');
const PLATE = /(?<![a-z\d])(?:plate[-_ ]?\d[a-z\d]*|plate[-_ ]?[a-z]|p\d+)(?![a-z\d])/i;

/** A set has wells where this share of its names has one. */
const USUAL = 0.9;

interface Candidate {
  readonly well: string;
  readonly text: string;
  readonly at: number;
}

function candidatesIn(stem: string, isExpected: boolean): Candidate[] {
  const found = [...stem.matchAll(WELL_WORD)].flatMap(({ 0: text, index: at }) => {
    const well = wellOf(text);
    return well && (isExpected || SURE_WELL.test(text)) ? { well, text, at } : [];
  });
  // A well's folder may repeat its name, and P1 before a well is the plate.
  return found.filter(
    ({ well, text }, i) =>
      !found
        .slice(i + 1)
        .some((later) => later.well === well || (/^p\d+$/i.test(text) && isOnCommonPlate(later.well))),
  );
}

/** Among names with equally many words like wells, which of those words could be the well. */
function likelySlots(names: readonly (readonly Candidate[])[]): number[] {
  const distinct = (slot: number, read: (well: string) => string): number =>
    new Set(names.map((own) => read(own[slot].well))).size;
  const clues = [
    (slot: number) => names.every((own) => /^(well|r\d+c)/i.test(own[slot].text)),
    (slot: number) => distinct(slot, rowOf) > 1,
    (slot: number) => names.every((own) => SURE_WELL.test(own[slot].text)),
  ];
  const possible = range(names[0].length).filter((slot) =>
    names.some((own) => isOnCommonPlate(own[slot].well)),
  );
  return clues.reduce((slots, clue) => (slots.some(clue) ? slots.filter(clue) : slots), possible);
}

function parsed(stem: string, candidates: readonly Candidate[]): ParsedName {
  if (candidates.length !== 1)
    return { origin: {}, ...(candidates.length > 1 && { rivalWells: candidates.map(({ well }) => well) }) };
  const [{ well, text, at }] = candidates;
  const [before, after] = [stem.slice(0, at), stem.slice(at + text.length)];
  const numberOf = (part: RegExp): string | undefined => numberIn(part.exec(`${after} ${before}`)?.[1]);
  return {
    origin: withoutUndefined({
      plate: PLATE.exec(before)?.[0],
      well,
      site: numberOf(SITE),
      plane: numberOf(PLANE),
      time: numberOf(TIME),
    }),
  };
}

/**
 * A word such as C01 may be a channel or a day, so it counts as a well only where the names span several rows.
 * With `expectsWells`, as when a table has wells, any spelling counts.
 */
export function parsePlainNames(names: readonly string[], expectsWells: boolean): ParsedName[] {
  const stems = names.map(stemOf);
  const all = stems.map((stem) => candidatesIn(stem, expectsWells));
  const slots = new Map(
    [...groupBy(all, ({ length }) => length)].map(([count, alike]) => [count, likelySlots(alike)]),
  );
  const found = stems.map((stem, i) =>
    parsed(
      stem,
      (slots.get(all[i].length) as number[]).map((slot) => all[i][slot]),
    ),
  );
  const wells = found.flatMap(({ origin }) => origin.well ?? []);
  const isSpeltOut = all.some((own) => own.some(({ text }) => /^(well|r\d+c)/i.test(text)));
  const isPlate = wells.length >= USUAL * names.length && (isSpeltOut || new Set(wells.map(rowOf)).size > 1);
  return isPlate || expectsWells ? found : names.map(() => ({ origin: {} }));
}
