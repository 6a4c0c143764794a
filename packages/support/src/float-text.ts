// A float32 in the fewest digits, from 6, that read back as the same float32. Tables have millions of them, so for usual
// sizes this does by arithmetic what `toPrecision` and `String` would do many times more slowly.

/** A float32 times any of these is exact in a float64. */
const TENS = Float64Array.from({ length: 13 }, (_, power) => Number(`1e${power}`));
const [MINUS, POINT, ZERO] = ['-', '.', '0'].map((character) => character.charCodeAt(0));

/** The most bytes that one number takes, which is a minus and 21 digits. */
export const LONGEST_FLOAT = 22;

export function shortest(value: number): number {
  return (
    [6, 7, 8]
      .map((digits) => Number(value.toPrecision(digits)))
      .find((short) => Math.fround(short) === value) ?? Number(value.toPrecision(9))
  );
}

/** Writes the text of `shortest(value)` for a float32, and returns where it ends. */
export function writeShortest(value: number, bytes: Uint8Array, start: number): number {
  const size = Math.abs(value);
  let at = start;
  if (!(size >= 1e-4 && size < 1e6)) {
    const text = String(shortest(value));
    for (let i = 0; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
    return at;
  }
  let places = 0;
  while (size * TENS[places] < 1e5) places++;
  let whole = Math.round(size * TENS[places]);
  for (let digits = 6; digits < 9 && Math.fround(whole / TENS[places]) !== size; digits++)
    whole = Math.round(size * TENS[++places]);
  // It has at most ten digits and is below 2³¹, so the rest is in whole numbers.
  let rest = whole | 0;
  for (; places > 0 && rest % 10 === 0; places--) rest = (rest / 10) | 0;
  let digits = places + 1;
  while (digits < TENS.length && rest >= TENS[digits]) digits++;
  if (value < 0) bytes[at++] = MINUS;
  const end = at + digits + Number(places > 0);
  for (let digit = 0, to = end - 1; digit < digits; digit++) {
    if (digit === places && places > 0) bytes[to--] = POINT;
    const next = (rest / 10) | 0;
    bytes[to--] = ZERO + rest - 10 * next;
    rest = next;
  }
  return end;
}
