// Filters on one channel of a field. Beyond the edge, each repeats the edge.

export interface Plane<T = Float32Array> {
  /** Of a volume, whose slices follow one another. Only `distanceTransform` and the labels' functions heed it. */
  readonly depth?: number;
  readonly height: number;
  readonly width: number;
  readonly values: T;
}

/** Applies a filter of lines along the rows, then down the columns. */
function separable(
  { height, width, values }: Plane,
  filter: (line: Float32Array, out: Float32Array) => void,
): Plane {
  const pass = (from: Float32Array, rows: number, length: number): Float32Array => {
    const turned = new Float32Array(from.length);
    const out = new Float32Array(length);
    for (let row = 0; row < rows; row++) {
      filter(from.subarray(row * length, (row + 1) * length), out);
      for (let i = 0; i < length; i++) turned[i * rows + row] = out[i];
    }
    return turned;
  };
  return { height, width, values: pass(pass(values, height, width), width, height) };
}

export function boxBlur(plane: Plane, radius: number): Plane {
  return separable(plane, (line, out) => {
    const last = line.length - 1;
    let sum = 0;
    for (let i = -radius; i < radius; i++) sum += line[Math.max(0, Math.min(last, i))];
    for (let i = 0; i <= last; i++) {
      sum += line[Math.min(last, i + radius)];
      out[i] = sum / (2 * radius + 1);
      sum -= line[Math.max(0, i - radius)];
    }
  });
}

/** The least (`sign` −1) or the greatest (1) value in a square, in time that does not depend on its size. */
function extreme(plane: Plane, radius: number, sign: number): Plane {
  const queue = new Int32Array(Math.max(plane.height, plane.width));
  return separable(plane, (line, out) => {
    for (let i = 0, head = 0, tail = 0; i < line.length + radius; i++) {
      if (i < line.length) {
        while (tail > head && sign * line[queue[tail - 1]] <= sign * line[i]) tail--;
        queue[tail++] = i;
      }
      if (queue[head] < i - 2 * radius) head++;
      if (i >= radius) out[i - radius] = line[queue[head]];
    }
  });
}

export const dilation = (plane: Plane, radius: number): Plane => extreme(plane, radius, 1);

/** `margin` more pixels on every side, or fewer where it is negative, and then every `step`th. */
export function reframed({ height, width, values }: Plane, margin: number, step = 1): Plane {
  const [rows, columns] = [height, width].map((size) => Math.ceil((size + 2 * margin) / step));
  const out = new Float32Array(rows * columns);
  for (let r = 0, at = 0; r < rows; r++) {
    const start = Math.max(0, Math.min(height - 1, r * step - margin)) * width;
    for (let c = 0; c < columns; c++)
      out[at++] = values[start + Math.max(0, Math.min(width - 1, c * step - margin))];
  }
  return { height: rows, width: columns, values: out };
}

/** Removes whatever is bright and narrower than the square, and keeps steps such as a well's edge. */
export const opening = (plane: Plane, radius: number): Plane =>
  reframed(dilation(extreme(reframed(plane, radius), radius, -1), radius), -radius);

export function mapped(plane: Plane<ArrayLike<number>>, change: (value: number, i: number) => number): Plane {
  const values = new Float32Array(plane.values.length);
  for (let i = 0; i < values.length; i++) values[i] = change(plane.values[i], i);
  return { height: plane.height, width: plane.width, values };
}

/**
 * Each pixel's Euclidean distance to the nearest that is 0, by lower envelopes of parabolas (Felzenszwalb and Huttenlocher).
 * `stretch` has a pixel's depth, height and width.
 */
export function distanceTransform(
  { depth = 1, height, width, values }: Plane<ArrayLike<number>>,
  stretch: readonly number[] = [1, 1, 1],
): Plane {
  const sizes = [depth, height, width];
  const far = ((depth - 1) * stretch[0] + height * stretch[1] + width * stretch[2]) ** 2;
  const sources = new Int32Array(Math.max(...sizes));
  const starts = new Float64Array(sources.length);
  const line = new Float32Array(sources.length);
  const squares = new Float32Array(values.length);
  for (let i = 0; i < squares.length; i++) squares[i] = values[i] ? far : 0;
  for (let axis = 2, step = 1; axis >= 0; step *= sizes[axis--]) {
    const length = sizes[axis];
    const unit = stretch[axis] ** 2;
    for (let index = 0; length > 1 && index < squares.length / length; index++) {
      const first = index + Math.floor(index / step) * step * (length - 1);
      let top = -1;
      for (let i = 0; i < length; i++) {
        line[i] = squares[first + i * step];
        let start = -Infinity;
        for (; top >= 0; top--) {
          const j = sources[top];
          start = ((line[i] - line[j]) / unit + i * i - j * j) / (2 * (i - j));
          if (start > starts[top]) break;
        }
        sources[++top] = i;
        starts[top] = start;
      }
      for (let i = length - 1; i >= 0; i--) {
        while (starts[top] > i) top--;
        squares[first + i * step] = line[sources[top]] + unit * (i - sources[top]) ** 2;
      }
    }
  }
  for (let i = 0; i < squares.length; i++) squares[i] = Math.sqrt(squares[i]);
  return { height, width, values: squares };
}

/** The threshold that best parts the values into two classes (Otsu, 1979). */
export function otsu(sample: readonly number[]): number {
  const sorted = Float64Array.from(sample).sort();
  const total = sorted.reduce((a, b) => a + b, 0);
  let best = { score: -1, threshold: sorted[0] };
  for (let count = 1, sum = sorted[0]; count < sorted.length; sum += sorted[count++]) {
    const rest = sorted.length - count;
    const score = count * rest * (sum / count - (total - sum) / rest) ** 2;
    if (score > best.score) best = { score, threshold: (sorted[count - 1] + sorted[count]) / 2 };
  }
  return best.threshold;
}
