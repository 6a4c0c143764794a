// An object's size in its file's pixels, as logarithms.
import { range } from '@gsub/support/internal';
import { standardised } from '../weights.js';
import type { Block } from './block.js';

/** Small, since texture knows the size within the frame already. */
const VARIANCE = 0.15;

export const size: Block = {
  name: 'size',
  version: 1,
  axes: 3,
  open({ templates, ignore }) {
    if (ignore.includes('size')) return { features: [], measure: () => [] };
    const planes = range(templates.mix.length);
    return {
      features: ['scale', 'spread', 'diameter'].map((name) => ({ name, planes })),
      measure({ match, patches, scale }) {
        // Through its logarithm, as stored runs rounded it.
        const area = match.mass / Math.exp(Math.log(patches[0].height));
        const diameter = (area + 1) ** (1 / match.centre.length);
        return [scale, scale * (match.spread + 1), scale * diameter].map(Math.log);
      },
    };
  },
  learn: ({ rows, retested }) => standardised(rows, retested, VARIANCE),
};
