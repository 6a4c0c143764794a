/** Segments as a colour image: black for 0, then hues a golden angle apart, which stay distinct however many there are. */
export function colourSegments(segments: Uint8Array): Float32Array {
  return new Float32Array(3 * segments.length).map((_, i) => {
    const segment = segments[Math.floor(i / 3)];
    return segment === 0 ? 0 : 0.6 + 0.4 * Math.cos(2.4 * segment + (2 * Math.PI * (i % 3)) / 3);
  });
}
