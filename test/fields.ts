import { Random } from '@gsub/random';

/** A noisy field of bright ellipses, some of which touch, and their labels. */
export function blobs(seed, [height, width] = [64, 64], channels = 1) {
  const random = new Random(seed);
  const labels = new Int32Array(height * width);
  const values = random.fill(new Float32Array(height * width * channels), 100, 140);
  const placed = [];
  for (let attempt = 0; attempt < (height * width) / 150; attempt++) {
    const [row, column, radius] = [random.uniform(0, height), random.uniform(0, width), random.uniform(5, 8)];
    if (
      placed.some(
        (other) => Math.hypot(row - other.row, column - other.column) < 0.95 * (radius + other.radius),
      )
    )
      continue;
    const label = placed.push({ row, column, radius });
    const [angle, light] = [random.uniform(0, Math.PI), random.uniform(400, 800)];
    for (let pixel = 0; pixel < labels.length; pixel++) {
      const [y, x] = [Math.floor(pixel / width) - row, (pixel % width) - column];
      const far =
        Math.hypot(
          (y * Math.cos(angle) + x * Math.sin(angle)) / 1.1,
          (x * Math.cos(angle) - y * Math.sin(angle)) * 1.1,
        ) / radius;
      if (far >= 1 || labels[pixel]) continue;
      labels[pixel] = label;
      for (let k = 0; k < channels; k++)
        values[pixel * channels + k] += (light * (1 - far ** 2 / 2)) / (k + 1);
    }
  }
  return { shape: [height, width, channels], values, labels };
}
