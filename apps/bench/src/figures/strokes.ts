import type { AutoencoderName } from '../experiments/autoencoders/sweeps.js';
import { COLOURS, type Stroke } from './svg.js';

/** A group keeps its colour, and baselines are dashed. */
export const STROKES: Record<AutoencoderName, Stroke> = {
  ConvAE: { colour: COLOURS.blue, dashed: true },
  'GConvAE-p4': { colour: COLOURS.orange, dashed: true },
  'GConvAE-p4m': { colour: COLOURS.green, dashed: true },
  'GAE-p1': { colour: COLOURS.blue },
  'GAE-p4': { colour: COLOURS.orange },
  'GAE-p4m': { colour: COLOURS.green },
  'ConvAE, colour head': { colour: COLOURS.black, dashed: true },
  default: { colour: COLOURS.black },
  e2: { colour: COLOURS.pink },
};
