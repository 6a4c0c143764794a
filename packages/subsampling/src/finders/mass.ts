const LEVELS = 32;
/** A prime above 32³, so that colours of up to three channels never share a bin. */
const BINS = 32771;

/**
 * The commonest colour: the mean of the fullest bin of the histogram over all channels at once. Taken channel by
 * channel, a large object of varied colour would outvote a small plain ground.
 */
export function groundOf(item: Float32Array, channels: number): Float64Array {
  const bins = new Int32Array(item.length / channels);
  for (let channel = 0; channel < channels; channel++) {
    let [low, high] = [Infinity, -Infinity];
    for (let i = channel; i < item.length; i += channels) {
      if (item[i] < low) low = item[i];
      if (item[i] > high) high = item[i];
    }
    const scale = high > low ? (LEVELS - 1) / (high - low) : 0;
    for (let pixel = 0, i = channel; pixel < bins.length; pixel++, i += channels) {
      const bin = bins[pixel] * LEVELS + (((item[i] - low) * scale + 0.5) | 0);
      bins[pixel] = bin < BINS ? bin : bin % BINS;
    }
  }
  const counts = new Int32Array(channels < 3 ? LEVELS ** channels : BINS);
  let fullest = bins[0];
  for (let pixel = 0; pixel < bins.length; pixel++) {
    const lead = ++counts[bins[pixel]] - counts[fullest];
    if (lead > 0 || (lead === 0 && bins[pixel] < fullest)) fullest = bins[pixel];
  }
  const sums = new Float64Array(channels);
  for (let pixel = 0; pixel < bins.length; pixel++) {
    for (let channel = 0; bins[pixel] === fullest && channel < channels; channel++)
      sums[channel] += item[pixel * channels + channel];
  }
  return sums.map((sum) => sum / counts[fullest]);
}

/** The grid points that stand out from the ground: their coordinates along each axis, and by how much. */
export function massOf(
  item: Float32Array,
  shape: readonly number[],
): { points: Int32Array[]; mass: Float64Array } {
  const positions = shape.reduce((a, b) => a * b);
  const channels = item.length / positions;
  const ground = groundOf(item, channels);
  const points = shape.map(() => new Int32Array(positions));
  const mass = new Float64Array(positions);
  let count = 0;
  for (let position = 0, i = 0; position < positions; position++) {
    let distance = 0;
    for (let c = 0; c < channels; c++) distance += Math.abs(item[i++] - ground[c]);
    if (distance === 0) continue;
    for (let axis = shape.length - 1, rest = position; axis >= 0; rest = (rest / shape[axis--]) | 0) {
      points[axis][count] = rest % shape[axis];
    }
    mass[count++] = distance;
  }
  return { points, mass: mass.subarray(0, count) };
}

/** The mean position on a circle of `size` points, or undefined where the mass is balanced around it. */
export function circularMean(coordinates: Int32Array, mass: Float64Array, size: number): number | undefined {
  const profile = new Float64Array(size);
  for (let i = 0; i < mass.length; i++) profile[coordinates[i]] += mass[i];
  let [x, y, total] = [0, 0, 0];
  for (let i = 0; i < size; i++) {
    x += profile[i] * Math.cos((2 * Math.PI * i) / size);
    y += profile[i] * Math.sin((2 * Math.PI * i) / size);
    total += profile[i];
  }
  return Math.hypot(x, y) > 1e-9 * total ? (Math.atan2(y, x) * size) / (2 * Math.PI) : undefined;
}
