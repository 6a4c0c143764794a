// From an image to its embedding, as a run does it. sight.ts decides what is looked at, and `@gsub/embedding` measures our own
// blocks on that. With DINOv2, pretrained.ts shows it views in the canonical frame (frame.ts, window.ts), and join.ts brings all to 256 numbers.
import type { Embedding } from '@gsub/embedding';
import type { Templates } from '@gsub/poses';
import type { Join } from './join.js';
import type { Pretrained } from './pretrained.js';
import type { Sight } from './sight.js';

/** What the embed stage learns. */
export interface Features {
  readonly embedding: Embedding;
  /** Where our blocks see something else than the image as it is, and so have templates of their own. */
  readonly sight?: Sight & { readonly templates: Templates };
  readonly pretrained?: Pretrained;
  readonly join?: Join;
}

export interface EmbeddingModel extends Features {
  /** Those of the poses. */
  readonly templates: Templates;
  /** Gives the pretrained network's file that has this hash. */
  weights?(sha256: string): Promise<Uint8Array>;
}
