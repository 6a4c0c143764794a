const LEVELS = 32;
/** A prime above 32³, so that colours of up to three channels never share a bin. */
const BINS = 32771;
export const HISTOGRAM: { readonly levels: number; readonly bins: number } = { levels: LEVELS, bins: BINS };

/** These are used again for each image, since making them costs more than filling them. `counts` is left clear. */
const counts = /* @__PURE__ */ new Int32Array(BINS);
let room = { bins: new Int32Array(0), mass: new Float64Array(0), points: [] as Int32Array[] };

function roomFor(positions: number): typeof room {
  if (room.bins.length !== positions)
    room = { bins: new Int32Array(positions), mass: new Float64Array(positions), points: [] };
  return room;
}

/** Appends one channel's level to each pixel's bin. */
function addLevels(bins: Int32Array, item: Float32Array, channel: number, channels: number): void {
  let low = item[channel];
  let high = low;
  for (let i = channel; i < item.length; i += channels) {
    const value = item[i];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  const scale = high > low ? (LEVELS - 1) / (high - low) : 0;
  for (let pixel = 0, i = channel; pixel < bins.length; pixel++, i += channels) {
    const bin = (Math.imul(bins[pixel], LEVELS) + (((item[i] - low) * scale + 0.5) | 0)) | 0;
    bins[pixel] = bin < BINS ? bin : bin % BINS;
  }
}

/** Of those that tie, the first. */
function fullestOf(bins: Int32Array): { bin: number; count: number } {
  let bin = 0;
  let count = 0;
  for (let start = 0, end = 0; start < bins.length; start = end) {
    const here = bins[start];
    while (end < bins.length && bins[end] === here) end++;
    counts[here] += end - start;
    if (counts[here] > count || (counts[here] === count && here < bin)) {
      bin = here;
      count = counts[here];
    }
  }
  if (bins.length > BINS / 16) counts.fill(0);
  else for (let pixel = 0; pixel < bins.length; pixel++) counts[bins[pixel]] = 0;
  return { bin, count };
}

function sumIn(bin: number, bins: Int32Array, item: Float32Array, channel: number, channels: number): number {
  let sum = 0;
  for (let pixel = 0, i = channel; pixel < bins.length; pixel++, i += channels)
    if (bins[pixel] === bin) sum += item[i];
  return sum;
}

/**
 * The commonest colour: the mean of the fullest bin of the histogram over all channels at once. Taken channel by
 * channel, a large object of varied colour would outvote a small plain ground.
 */
export function groundOf(item: Float32Array, channels: number): Float64Array {
  const bins = roomFor(item.length / channels).bins.fill(0);
  for (let channel = 0; channel < channels; channel++) addLevels(bins, item, channel, channels);
  const { bin, count } = fullestOf(bins);
  return new Float64Array(channels).map((_, channel) => sumIn(bin, bins, item, channel, channels) / count);
}

/** The grid points that stand out from the ground: their coordinates along each axis, and by how much. The next call overwrites them. */
export function massOf(
  item: Float32Array,
  shape: readonly number[],
): { points: Int32Array[]; mass: Float64Array } {
  const positions = shape.reduce((a, b) => a * b);
  const channels = item.length / positions;
  const ground = groundOf(item, channels);
  const { mass, points } = roomFor(positions);
  while (points.length < shape.length) points.push(new Int32Array(positions));
  const last = shape.length - 1;
  const [width, columns] = [shape[last], points[last]];
  let count = 0;
  for (let line = 0, i = 0; line < positions / width; line++) {
    const first = count;
    for (let column = 0; column < width; column++) {
      let distance = 0;
      for (let c = 0; c < channels; c++) distance += Math.abs(item[i++] - ground[c]);
      if (distance === 0) continue;
      columns[count] = column;
      mass[count++] = distance;
    }
    for (let axis = last - 1, rest = line; axis >= 0 && count > first; rest = (rest / shape[axis--]) | 0)
      points[axis].fill(rest % shape[axis], first, count);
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
