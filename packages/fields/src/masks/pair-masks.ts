// Which mask belongs to which field. Rules are tried from the surest, and a mask that one has given out is no longer on offer.
import { groupBy } from '@gsub/support/internal';
import { PLACES, type Subject } from '../origins/origin.js';
import { areOfOneSeries, isChannelWord, plateForm } from '../origins/words.js';
import { type NameWords, nameWords } from './mask-names.js';

export interface Pair {
  /** The masks that fit the field equally well. */
  readonly masks: readonly number[];
  /** Another field that has as good a claim to them. */
  readonly rival?: number;
}

interface Name extends Subject {
  /** Its own name's words, and then those of the files that it was joined from. */
  readonly forms: readonly NameWords[];
  /** All of those. */
  readonly words: ReadonlySet<string>;
}

function named(subject: Subject): Name {
  const forms = [subject.name, ...(subject.aliases ?? [])].map(nameWords);
  return { ...subject, forms, words: new Set(forms.flatMap(({ folders, words }) => [...folders, ...words])) };
}

/** In how many of the lists each word is. */
function frequencies(lists: readonly (readonly string[])[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const list of lists) for (const word of new Set(list)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** Whether a folder's word is in some of the names and not all. */
function tellingFolders(names: readonly Name[]): (word: string) => boolean {
  const counts = frequencies(names.map(({ forms }) => forms[0].folders));
  return (word) => (counts.get(word) ?? names.length) < names.length;
}

function best<T>(all: readonly T[], score: (item: T) => number): T[] {
  const scores = all.map(score);
  const top = scores.reduce((most, one) => Math.max(most, one), -Infinity);
  return all.filter((_, i) => scores[i] === top);
}

/** Given all the fields and all the masks, what gives the candidates for a field. */
type Rule = (fields: readonly Name[], masks: readonly Name[]) => (field: Name) => readonly number[];

/** The masks that share a key with the field. An empty key matches nothing. */
function byKeys(
  masks: readonly Name[],
  ofMask: (mask: Name) => string[],
  ofField = ofMask,
): ReturnType<Rule> {
  const index = groupBy(
    masks.flatMap((mask, i) => ofMask(mask).map((key) => ({ key, i }))),
    ({ key }) => key || undefined,
  );
  return (field) => [...new Set(ofField(field).flatMap((key) => index.get(key)?.map(({ i }) => i) ?? []))];
}

const fileWords = ({ forms }: Name): string[] => forms.map(({ words }) => words.join(' '));

const samePath: Rule = (fields, masks) => {
  const [ofMask, ofField] = [masks, fields].map((names) => {
    const isTelling = tellingFolders(names);
    return ({ forms }: Name): string[] =>
      forms.map(({ folders, words }) => [...folders.filter(isTelling), ...words].join(' '));
  });
  return byKeys(masks, ofMask, ofField);
};

const sameName: Rule = (_, masks) => byKeys(masks, fileWords);

/** The field's name and then words such as "nuclei". */
const longerName: Rule = (_, masks) =>
  byKeys(
    masks,
    ({ forms: [{ words }] }) => {
      const last = words.findLastIndex((word) => /\d/.test(word));
      return words.map((_, count) => (count > last ? words.slice(0, count).join(' ') : ''));
    },
    fileWords,
  );

const sameWell: Rule = (fields, masks) => {
  // Parts that every name has go in the key, so that a screen of many plates is not compared pair by pair.
  const parts = (['well', 'site'] as const).filter(
    (part) => part === 'well' || [...fields, ...masks].every(({ origin }) => origin?.[part]),
  );
  const plates = new Set(masks.map(({ origin }) => origin?.plate));
  const byPlate = plates.size > 1 && !plates.has(undefined) && fields.every(({ origin }) => origin?.plate);
  return byKeys(masks, ({ origin = {} }) =>
    origin.well
      ? [[...parts.map((part) => origin[part]), byPlate ? plateForm(origin.plate as string) : ''].join(' ')]
      : [],
  );
};

function isWithin(part: readonly string[], whole: readonly string[]): boolean {
  let at = 0;
  for (const word of whole) if (word === part[at]) at++;
  return at === part.length;
}

/** The words that tell a mask from the other masks are all in the field's name, in order. */
const sharedWords: Rule = (_, masks) => {
  const counts = frequencies(masks.map(({ forms }) => forms[0].words));
  const own = masks.map(({ forms }) =>
    forms[0].words.filter((word) => masks.length === 1 || counts.get(word) !== masks.length),
  );
  const byRarest = groupBy(own.keys(), (i) => best(own[i], (word) => -(counts.get(word) as number))[0]);
  return ({ forms, words }) =>
    best(
      [...words]
        .flatMap((word) => byRarest.get(word) ?? [])
        .filter((i) => forms.some((form) => isWithin(own[i], [...form.folders, ...form.words]))),
      (i) => own[i].length,
    );
};

/** As t002 and man_seg002. That holds only where the letters tell no two fields apart, and no two masks. */
const sameNumbers: Rule = (fields, masks) => {
  const lettersOf = ({ forms }: Name): string => forms[0].words.join('').replace(/\d+/g, '');
  if ([fields, masks].some((names) => new Set(names.map(lettersOf)).size > 1)) return () => [];
  return byKeys(masks, ({ forms }) => [forms[0].words.join(' ').match(/\d+/g)?.join(' ') ?? '']);
};

const RULES = [samePath, sameName, longerName, sameWell, sharedWords, sameNumbers];

/** For each word that comes before a number, as in day3, those numbers. */
function numberedWords({ forms }: Name): Map<string, string[][]> {
  const text = forms.map(({ folders, words }) => [...folders, ...words].join(' ')).join(' / ');
  return groupBy(text.matchAll(/(\p{L}+) ?(\d+)/gu), ([whole, letters]) =>
    isChannelWord(whole) ? undefined : letters,
  );
}

/** What says whether a field and a mask could belong together: nothing in their names may speak against it. */
function agreement(fields: readonly Name[], masks: readonly Name[]): (field: Name, mask: Name) => boolean {
  const isTelling = tellingFolders(masks);
  const hasPlates = [fields, masks].map(
    (names) => new Set(names.map(({ origin }) => origin?.plate)).size > 1,
  );
  const arePlatesAlike = (field: Name, mask: Name): boolean => {
    const [a, b] = [field, mask].map(({ origin }) => plateForm(origin?.plate ?? ''));
    // The prefix of a mask may be "nuclei" where its field's is the experiment.
    return !areOfOneSeries(a, b) && !(hasPlates[0] && hasPlates[1] && !a.includes(b) && !b.includes(a));
  };
  return (field, mask) => {
    const differs = (part: (typeof PLACES)[number]): boolean =>
      part !== 'plate' &&
      Boolean(field.origin?.[part] && mask.origin?.[part]) &&
      field.origin?.[part] !== mask.origin?.[part];
    if (PLACES.some(differs) || !arePlatesAlike(field, mask)) return false;
    const isElsewhere =
      [...field.words].some(isTelling) &&
      mask.forms[0].folders.some((word) => isTelling(word) && !field.words.has(word));
    if (isElsewhere) return false;
    const numbered = numberedWords(field);
    return [...numberedWords(mask)].every(
      ([letters, own]) =>
        numbered.get(letters)?.some((one) => own.some((other) => one[2] === other[2])) ?? true,
    );
  };
}

/** One mask may serve the channels, planes and times of one field. */
function viewOf({ forms: [{ folders, words }], origin = {} }: Name): string {
  if (origin.well && (origin.channel || origin.plane || origin.time))
    return [origin.plate, origin.well, origin.site].join();
  return [...folders, ...words].filter((word) => !isChannelWord(word) && !/^[zt]\d+$/.test(word)).join(' ');
}

/** For each field, its masks. `isExact` takes only names that are the same. */
export function pairMasks(
  fieldSubjects: readonly Subject[],
  maskSubjects: readonly Subject[],
  isExact = false,
): Pair[] {
  const [fields, masks] = [fieldSubjects.map(named), maskSubjects.map(named)];
  const agrees = agreement(fields, masks);
  const sharedFolders = (field: number, mask: number): number =>
    masks[mask].forms[0].folders.filter((word) => fields[field].words.has(word)).length;
  const pairs: Pair[] = fields.map(() => ({ masks: [] }));
  const taken = new Set<number>();
  for (const rule of isExact ? [samePath, sameName] : RULES) {
    const waiting = [...fields.keys()].filter((field) => pairs[field].masks.length === 0);
    if (waiting.length === 0 || taken.size === masks.length) break;
    const candidatesOf = rule(fields, masks);
    const claims = waiting.flatMap((field) => {
      const free = candidatesOf(fields[field]).filter(
        (mask) => !taken.has(mask) && agrees(fields[field], masks[mask]),
      );
      return best(free, (mask) => sharedFolders(field, mask)).map((mask) => ({ field, mask }));
    });
    for (const [mask, all] of groupBy(claims, (claim) => claim.mask)) {
      const winners = best(all, ({ field }) => sharedFolders(field, mask)).map(({ field }) => field);
      const other = winners.find(
        (field) => field !== winners[0] && viewOf(fields[field]) !== viewOf(fields[winners[0]]),
      );
      for (const field of winners) {
        const rival = other === undefined ? pairs[field].rival : field === winners[0] ? other : winners[0];
        pairs[field] = { masks: [...pairs[field].masks, mask], rival };
      }
      taken.add(mask);
    }
  }
  return pairs;
}

/** Whether a lone field and a lone mask may be paired, whatever they are called. */
export function mayPair(field: Subject, mask: Subject): boolean {
  const [a, b] = [field, mask].map(({ origin }) => origin?.well);
  return !a || !b || a === b;
}
