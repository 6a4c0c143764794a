/** Whole numbers, so that every test is exact. */
export type Point = readonly number[];

/** The points p with normal · p ≤ limit are inside it. */
export interface Face {
  readonly corners: readonly number[];
  readonly normal: Point;
  readonly limit: number;
}

const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The faces of the convex hull of points that are not all in one plane. Each point in turn replaces the faces that it sees. */
export function facesAround(points: readonly Point[]): Face[] {
  const faceOf = (...corners: number[]): Face => {
    const [a, b, c] = corners.map((corner) => points[corner]);
    const [u, v] = [b, c].map((point) => point.map((value, axis) => value - a[axis]));
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    return { corners, normal, limit: dot(normal, a) };
  };
  const second = points.findIndex((point) => String(point) !== String(points[0]));
  const third = points.findIndex((_, i) => faceOf(0, second, i).normal.some(Boolean));
  let faces = [faceOf(0, second, third), faceOf(0, third, second)];
  const fourth = points.findIndex((point) => dot(faces[0].normal, point) !== faces[0].limit);
  for (const next of [fourth, ...points.keys()]) {
    const isSeen = ({ normal, limit }: Face): boolean => dot(normal, points[next]) > limit;
    const seen = faces.filter(isSeen);
    if (seen.length === 0) continue;
    const edges = seen.flatMap(({ corners }) => corners.map((from, i) => [from, corners[(i + 1) % 3]]));
    const inner = new Set(edges.map(([from, to]) => from * points.length + to));
    const horizon = edges.filter(([from, to]) => !inner.has(to * points.length + from));
    faces = [
      ...faces.filter((face) => !isSeen(face)),
      ...horizon.map(([from, to]) => faceOf(from, to, next)),
    ];
  }
  return faces;
}
