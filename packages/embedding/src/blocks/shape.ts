// An object's likeness to each template, at the best rotation. A maximum over the group is continuous, though its place is not.
import { principalAxes, softmax } from '@gsub/analysis/internal';
import { dot, meanOf } from '@gsub/arrays/internal';
import { mean, pack, range } from '@gsub/support/internal';
import type { Block } from './block.js';

const SHARPNESS = 25;
const VARIANCE = 1;

/** The roots of how the likeness is shared among the templates. */
function sharesOf(scores: Float32Array): Float64Array {
  const middle = mean(scores);
  const centred = scores.map((score) => score - middle);
  const gain = (SHARPNESS * Math.sqrt(scores.length / 128)) / (Math.sqrt(dot(centred, centred)) + 1e-3);
  return softmax(centred.map((score) => gain * score)).map(Math.sqrt);
}

export const shape: Block = {
  name: 'shape',
  version: 1,
  axes: 32,
  open: ({ templates: { spectra, mix } }) => ({
    features: range(spectra.rows).map((i) => ({ name: `template${i}`, planes: range(mix.length) })),
    measure: ({ match }) => sharesOf(match.scores),
  }),
  learn({ rows, room }) {
    const centre = meanOf(rows);
    const { values, vectors } = principalAxes(rows, centre);
    const variance = values.slice(0, room).reduce((a, b) => a + b);
    const gain = variance > 1e-10 ? Math.sqrt(VARIANCE / variance) : 0;
    return { centre: [...centre], gains: Array.from(centre, () => gain), axes: pack(vectors.slice(0, room)) };
  },
};
