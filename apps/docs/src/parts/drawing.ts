import type { Place } from './gestures.js';

const PEN = 3;

/** A copy of a square colour image, with a line from `from`. */
export function stroke(image: Float32Array, side: number, from: Place, by: Place): Float32Array {
  const [drawn, length] = [image.slice(), by[0] ** 2 + by[1] ** 2];
  for (let pixel = 0; pixel < side * side; pixel++) {
    const [row, column] = [Math.floor(pixel / side) - from[0], (pixel % side) - from[1]];
    const along = Math.max(0, Math.min(1, (row * by[0] + column * by[1]) / (length || 1)));
    if (Math.hypot(row - along * by[0], column - along * by[1]) <= PEN) drawn.set([1, 0.8, 0.35], 3 * pixel);
  }
  return drawn;
}

/** A file's picture, small in the middle of a black square. One on a light ground is inverted, since the models know bright shapes. */
export async function readPicture(file: File, side: number): Promise<Float32Array> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not a picture that this browser can read.`);
  });
  const scale = (0.6 * side) / Math.max(bitmap.width, bitmap.height);
  const [width, height] = [bitmap.width, bitmap.height].map((size) => Math.ceil(size * scale));
  const context = new OffscreenCanvas(side, side).getContext('2d') as OffscreenCanvasRenderingContext2D;
  const [left, top] = [(side - width) >> 1, (side - height) >> 1];
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, left, top, width, height);
  const { data } = context.getImageData(0, 0, side, side);
  const corner = 4 * (top * side + left);
  // A transparent corner says nothing, and there the ink decides.
  const ink = data.reduce((sum, value, i) => (i % 4 === 3 ? sum : sum + (value - 64) * data[i | 3]), 0);
  const isLight = data[corner + 3] > 127 ? data[corner + 1] > 127 : ink < 0;
  return new Float32Array(3 * side * side).map((_, i) => {
    const at = 4 * Math.floor(i / 3);
    const value = data[at + (i % 3)] / 255;
    return ((isLight ? 1 - value : value) * data[at + 3]) / 255;
  });
}
