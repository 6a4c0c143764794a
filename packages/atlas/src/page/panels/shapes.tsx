import type { VNode } from 'preact';
import { useBench } from '../context.js';
import { percent } from '../logic/scales.js';
import { Extra } from '../parts/pictures.js';

export function Shapes(): VNode {
  const { modes } = useBench().summary;
  return (
    <>
      <p class="faint">
        {modes.length > 0
          ? 'The main ways in which the aligned objects vary, from one extreme to the other. The autoencoder draws them, so none is a real object.'
          : 'These objects do not vary.'}
      </p>
      {modes.map(({ title, share, tiles }) => (
        <article key={tiles[0]}>
          <h2>
            {title} <span class="faint">{percent(share)} of the variation in the codes</span>
          </h2>
          <div class="gallery">
            {tiles.map((tile, step) => (
              <Extra key={tile} tile={tile} label={`${title}, step ${step + 1}`} />
            ))}
          </div>
        </article>
      ))}
    </>
  );
}
