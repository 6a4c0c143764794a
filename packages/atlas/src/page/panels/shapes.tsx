import type { VNode } from 'preact';
import { content, percent } from '../data.js';
import { Extra } from '../parts/pictures.js';

export const Shapes = (): VNode => (
  <>
    <p class="faint">
      {content.modes.length > 0
        ? 'The main ways in which the aligned objects vary, from one extreme to the other. The autoencoder draws them, so none is a real object.'
        : 'These objects do not vary.'}
    </p>
    {content.modes.map(({ title, share, tiles }) => (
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
