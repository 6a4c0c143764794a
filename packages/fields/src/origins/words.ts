// Names as words, so that `Plate_01`, `plate 1` and `plate1` compare equal.

/** A file's name without its extension, or its two. */
export const stemOf = (name: string): string => name.replace(/(\.ome)?\.[a-z]\w{1,8}(\.gz|\.fz)?$/i, '');

/** In lower case, and with no zeros before a number. */
export const wordsOf = (text: string): string[] =>
  text
    .normalize('NFC')
    .toLowerCase()
    .replace(/(?<!\d)0+(?=\d)/g, '')
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

/** Words run together. Only two numbers stay apart. */
export const joined = (words: readonly string[]): string => words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');

export const plainForm = (text: string): string => joined(wordsOf(text));

/** A plate's name in one form. `P1`, `plate 1` and `1` are the same plate. */
export const plateForm = (plate: string): string => plainForm(plate).replace(/^(plate|p)(?=\d+$)/, '');

/** Whether two plain forms differ in their numbers alone, as two of a series do. */
export const areOfOneSeries = (a: string, b: string): boolean =>
  a !== b && a.replace(/\d+/g, '#') === b.replace(/\d+/g, '#');

/** Whether a word names a channel or a stain. */
export const isChannelWord = (word: string): boolean =>
  /^((w|c|ch|channel)[-_ ]?\d\d?|dapi|hoechst|dna|[cgry]fp|mcherry|fitc|tritc|cy[357]|red|green|blue|orange|nir|phase|bf|brightfield|dic)$/i.test(
    word,
  );
