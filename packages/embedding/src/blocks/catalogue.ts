import type { Block } from './block.js';
import { colour } from './colour.js';
import { shape } from './shape.js';
import { size } from './size.js';
import { texture } from './texture.js';

/** In the order of their axes. A new embedding has the last version of each name, and a stored one has those that it names. */
export const BLOCKS: readonly Block[] = [shape, texture, size, colour];
