// Stringer et al. (2021): heat spreads from an object's middle within its mask, so its gradient leads there from any pixel, even round a bend.
import { connectedParts, type Labels, type Part } from '@gsub/fields/internal';

/** The object's pixels within its box, which has a margin of one. */
function pixelsOf(
  { width, values }: Labels,
  label: number,
  { first, last }: Part,
): { pixels: Int32Array; boxWidth: number } {
  const boxWidth = last[2] - first[2] + 3;
  const pixels: number[] = [];
  for (let row = first[1]; row <= last[1]; row++)
    for (let column = first[2]; column <= last[2]; column++)
      if (values[row * width + column] === label)
        pixels.push((row - first[1] + 1) * boxWidth + column - first[2] + 1);
  return { pixels: Int32Array.from(pixels), boxWidth };
}

function nearestToCentroid(pixels: Int32Array, boxWidth: number): number {
  const [row, column] = [(at: number) => Math.floor(at / boxWidth), (at: number) => at % boxWidth].map(
    (along) => pixels.reduce((sum, at) => sum + along(at), 0) / pixels.length,
  );
  const distanceOf = (at: number): number =>
    (Math.floor(at / boxWidth) - row) ** 2 + ((at % boxWidth) - column) ** 2;
  return pixels.reduce((best, at) => (distanceOf(at) < distanceOf(best) ? at : best));
}

function heatOf(pixels: Int32Array, boxWidth: number, boxHeight: number): Float64Array {
  const source = nearestToCentroid(pixels, boxWidth);
  let [heat, next] = [new Float64Array(boxWidth * boxHeight), new Float64Array(boxWidth * boxHeight)];
  for (let round = 2 * (boxWidth + boxHeight); round > 0; round--) {
    heat[source] += 1;
    for (let i = 0; i < pixels.length; i++) {
      let sum = 0;
      for (let at = pixels[i] - boxWidth; at <= pixels[i] + boxWidth; at += boxWidth)
        sum += heat[at - 1] + heat[at] + heat[at + 1];
      next[pixels[i]] = sum / 9;
    }
    [heat, next] = [next, heat];
  }
  return heat;
}

/** [height, width, 3]: 1 within an object, and the unit vector towards its middle. Parts of one label that do not touch count as objects of their own. */
export function flowsOf(labels: Labels): Float32Array {
  const apart = connectedParts(labels);
  const flows = new Float32Array(3 * labels.values.length);
  for (const [index, part] of apart.parts.entries()) {
    const { pixels, boxWidth } = pixelsOf(apart, index + 1, part);
    const heat = heatOf(pixels, boxWidth, part.last[1] - part.first[1] + 3);
    for (const at of pixels) {
      const [down, right] = [heat[at + boxWidth] - heat[at - boxWidth], heat[at + 1] - heat[at - 1]];
      const length = Math.hypot(down, right) || 1;
      const pixel =
        (part.first[1] + Math.floor(at / boxWidth) - 1) * labels.width + part.first[2] + (at % boxWidth) - 1;
      flows.set([1, down / length, right / length], 3 * pixel);
    }
  }
  return flows;
}
