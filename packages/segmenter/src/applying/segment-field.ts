import type { Labels } from '@gsub/fields/internal';
import { OUTPUTS } from '../network/architecture.js';
import type { Segmenter } from '../network/segmenter.js';
import { poseOf, putBack, seenIn, viewOf } from './field-pose.js';
import { type Field, normalised } from './intensity.js';
import { objectsFrom } from './objects.js';
import { outputsOver } from './tiles.js';
import { unzoomed, zoomed } from './zoom.js';

export interface SegmentOptions {
  /** A typical object's width in this field. The field is rescaled so that they are as wide as those that the model learnt from. */
  readonly diameter?: number;
  /** The tiles' side. It changes no bit. */
  readonly side?: number;
  /** For comparison: subsample from the corner of the field as it lies. */
  readonly plainStrides?: boolean;
  readonly signal?: AbortSignal;
}

const MOST_PIXELS = 2 ** 27;

/** Numbers the labels from 1 with no gaps, in their order. */
function withoutGaps(values: Int32Array): Int32Array {
  const numbers = new Map(
    [...new Set(values).add(0)].sort((a, b) => a - b).map((label, number) => [label, number]),
  );
  return values.map((label) => numbers.get(label) as number);
}

/** The objects of a field with the model's channels. A rotated or reflected copy gives the same ones, with the same numbers. */
export async function segmentField(
  model: Segmenter,
  field: Field,
  options: SegmentOptions = {},
): Promise<Labels> {
  const [height, width] = field.shape;
  const zoom = options.diameter ? model.config.diameter / options.diameter : 1;
  if (height * width * Math.max(1, zoom) ** 2 > MOST_PIXELS)
    throw new RangeError(
      `A field of ${height}×${width}${zoom > 1 ? `, enlarged ${zoom.toPrecision(2)} times for \`diameter\`,` : ''} is over the segmenter's limit of ${Math.floor(MOST_PIXELS / 1e6)} million pixels.`,
    );
  const picture = normalised(field);
  const pose = options.plainStrides ? undefined : poseOf(picture, model.group.fibre);
  if (!pose && !options.plainStrides) return { height, width, values: new Int32Array(height * width) };
  const view = pose ?? viewOf(field.shape, model.group.identity.matrix);
  const own = { picture: seenIn(view, picture), anchor: view.anchor };
  const scaled = zoom === 1 ? own : zoomed(own, zoom);
  const outputs = await outputsOver(model, scaled.picture, scaled.anchor, options);
  const labels = objectsFrom(outputs);
  return {
    height,
    width,
    values: putBack(
      view,
      zoom === 1 ? labels.values : withoutGaps(unzoomed(labels, outputs, scaled, own, zoom)),
    ),
  };
}

/** The network's own outputs for a field, as [height, width, 3]: a logit, and a vector down and right. */
export async function fieldOutputs(
  model: Segmenter,
  field: Field,
  options: Pick<SegmentOptions, 'side' | 'signal'> = {},
): Promise<Float32Array> {
  const picture = normalised(field);
  const view = poseOf(picture, model.group.fibre) ?? viewOf(field.shape, model.group.identity.matrix);
  const { values } = await outputsOver(model, seenIn(view, picture), view.anchor, options);
  for (let at = 1; at < values.length; at += OUTPUTS) {
    const [down, right] = [values[at], values[at + 1]];
    for (const [axis, row] of view.matrix.entries()) values[at + axis] = row[0] * down + row[1] * right;
  }
  return putBack(view, values);
}
