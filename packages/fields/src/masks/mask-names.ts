// What a file's name says of its part in a segmentation.
import { stemOf, wordsOf } from '../origins/words.js';

const MASK_WORDS =
  'cp_masks|masks?|labels?|labell?ed|(simple[_ ])?segmentations?|segmented|segs?|binary|foreground|instances?|annotations?|ground_?truth|gt|object[_ ]identities';
const OTHER_WORDS = 'images?|imgs?|raw|fields?|roi_?set|rois|detections|ome|tiff?|png|jpe?g|zarr';
const word = (words: string, flags = ''): RegExp => new RegExp(`(?<![a-z])(${words})(?![a-z])`, flags);
const MASK_WORD = word(MASK_WORDS);
const ROLE_WORD = word(`${MASK_WORDS}|${OTHER_WORDS}`, 'g');

const spaced = (name: string): string =>
  stemOf(name)
    .replace(/([a-z])(?=(Mask|Label|Seg|Binary|Annotation|Image|Img|Roi))/g, '$1_')
    .toLowerCase();

/** Whether a file or one of its folders is called a mask. */
export const isNamedMask = (name: string): boolean => MASK_WORD.test(spaced(name));

export interface NameWords {
  readonly folders: readonly string[];
  readonly words: readonly string[];
}

/** Without the words that only say whether it is an image or a mask. */
export function nameWords(name: string): NameWords {
  const parts = spaced(name).replace(ROLE_WORD, ' ').split('/');
  return { words: wordsOf(parts.pop() as string), folders: parts.flatMap(wordsOf) };
}

/** What Cellpose and ilastik add to a field's name for their other outputs. */
const BY_PRODUCT =
  /(_cp)?_(outlines|flows|dp|cellprob|output|overlay|probabilities|uncertainty|features)(_cp_masks)?$/i;

/** The files that a segmenter wrote beside a field or its mask, and that are neither. */
export function byProductsAmong(names: readonly string[]): Set<string> {
  const keyOf = (stem: string): string => nameWords(`${stem}.tif`).words.join(' ');
  const suspects = new Set(names.filter((name) => BY_PRODUCT.test(stemOf(name))));
  if (suspects.size === 0) return suspects;
  const known = new Set(names.filter((name) => !suspects.has(name)).map((name) => keyOf(stemOf(name))));
  return new Set([...suspects].filter((name) => known.has(keyOf(stemOf(name).replace(BY_PRODUCT, '')))));
}
