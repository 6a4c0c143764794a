// Which mask belongs to which field, by their names alone.

const MASK_WORDS =
  'cp_masks|masks?|labels?|labell?ed|segmentations?|segmented|segs?|binary|foreground|instances?|annotations?|ground_?truth|gt';
const IMAGE_WORDS = 'images?|imgs?|raw|fields?';
const word = (words: string, flags = ''): RegExp => new RegExp(`(?<![a-z])(${words})(?![a-z])`, flags);
const MASK_WORD = word(MASK_WORDS);
const ANY_WORD = word(`${MASK_WORDS}|${IMAGE_WORDS}`, 'g');

const stemOf = (name: string): string =>
  name
    .normalize('NFC')
    .replace(/([a-z])(?=[A-Z][a-z])/g, '$1_')
    .toLowerCase()
    .replace(/(\.ome)?\.[a-z]\w{1,8}(\.gz|\.fz)?$/, '');

/** Whether a file or one of its folders is called a mask. */
export const isNamedMask = (name: string): boolean => MASK_WORD.test(stemOf(name));

const tokensOf = (text: string): string[] =>
  text
    .replace(ANY_WORD, ' ')
    .replace(/(?<!\d)0+(?=\d)/g, '')
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

interface Name {
  readonly folders: readonly string[];
  readonly tokens: readonly string[];
}

function parse(name: string): Name {
  const parts = stemOf(name).split('/');
  return { tokens: tokensOf(parts.pop() as string), folders: parts.flatMap(tokensOf) };
}

const numbersOf = ({ tokens }: Name): string => tokens.join(' ').match(/\d+/g)?.join(' ') ?? '';

function isWithin(part: readonly string[], whole: readonly string[]): boolean {
  let at = 0;
  for (const token of whole) if (token === part[at]) at++;
  return at === part.length;
}

const best = <T>(all: readonly T[], score: (item: T) => number): T[] => {
  const top = all.reduce((most, item) => Math.max(most, score(item)), -Infinity);
  return all.filter((item) => score(item) === top);
};

function indexBy(keys: readonly (readonly string[])[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const [i, own] of keys.entries())
    for (const key of new Set(own)) index.get(key)?.push(i) ?? index.set(key, [i]);
  return index;
}

/**
 * Gives the indices of the masks that fit a field's name best. In order: the same name without words such as "mask";
 * a name whose own tokens, such as the well, are all in the field's; the same numbers. Folders decide among equals.
 */
export function maskMatcher(masks: readonly string[], exactOnly = false): (field: string) => number[] {
  const names = masks.map(parse);
  const byName = indexBy(names.map(({ tokens }) => [tokens.join(' ')]));
  const byToken = indexBy(names.map(({ tokens }) => tokens));
  const byNumbers = indexBy(names.map((name) => [numbersOf(name)]));
  const isShared = (token: string): boolean =>
    names.length > 1 && byToken.get(token)?.length === names.length;
  const own = names.map(({ tokens }) => tokens.filter((token) => !isShared(token)));
  const byRarest = indexBy(
    own.map((tokens) => best(tokens, (token) => -(byToken.get(token)?.length ?? 0)).slice(0, 1)),
  );
  const folderTokens = new Set(names.flatMap(({ folders }) => folders));
  const isTelling = new Set(
    [...folderTokens].filter((token) => names.some(({ folders }) => !folders.includes(token))),
  );
  return (name) => {
    const field = parse(name);
    const all = [...field.folders, ...field.tokens];
    // A mask in the folder of another plate is not this field's.
    const agrees = (i: number): boolean =>
      !all.some((token) => isTelling.has(token)) ||
      names[i].folders.every((token) => !isTelling.has(token) || all.includes(token));
    const sharing = (): number[] =>
      best(
        [...new Set(all.flatMap((token) => byRarest.get(token) ?? []))].filter((i) => isWithin(own[i], all)),
        (i) => own[i].length,
      );
    const rules = [
      () => byName.get(field.tokens.join(' ')) ?? [],
      ...(exactOnly
        ? []
        : [sharing, () => (numbersOf(field) ? (byNumbers.get(numbersOf(field)) ?? []) : [])]),
    ];
    for (const rule of rules) {
      const found = rule().filter(agrees);
      if (found.length > 0)
        return best(found, (i) => names[i].folders.filter((token) => all.includes(token)).length);
    }
    return [];
  };
}
