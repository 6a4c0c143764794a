import { spaced } from '@gsub/support/internal';

export const percent = (share: number): string =>
  share > 0 && share < 0.005 ? '<1%' : `${Math.round(100 * share)}%`;

/** Three digits, or all of a large number's whole part. */
export const short = (value: number): string =>
  String(Math.abs(value) >= 1000 && Math.abs(value) < 1e7 ? Math.round(value) : Number(value.toPrecision(3)));

export const clipped = (text: string, most: number): string => {
  const characters = [...text];
  return characters.length > most
    ? `${characters.slice(0, most >> 1).join('')}…${characters.slice(1 - Math.ceil(most / 2)).join('')}`
    : text;
};

/** The values that leave a `tail` of the finite ones out at each end. Where those are equal, the least and the greatest. */
export function endsOf(values: ArrayLike<number>, tail: number): number[] {
  const sorted = Float32Array.from(spaced(values, 50_000)).filter(Number.isFinite).sort();
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))] ?? 0;
  return at(1 - tail) > at(tail) ? [at(tail), at(1 - tail)] : [at(0), at(1)];
}

/** The greatest of 1, 2 and 5 times a power of ten that is at most `limit`. */
export function roundBelow(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return Number((([5, 2].find((digit) => digit * power <= limit) ?? 1) * power).toPrecision(1));
}

/** At least about `count` round numbers between two others. */
export function ticksIn(low: number, high: number, count: number): number[] {
  if (!(high > low)) return [low];
  const step = roundBelow((high - low) / count);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(10)),
  );
}

/** A bar for a picture that is `width` pixels wide. Its length is in those pixels. */
export function scaleBarFor(width: number, pixelSize?: number): { length: number; text: string } {
  const amount = roundBelow(0.35 * width * (pixelSize ?? 1));
  const [unit, factor] = !pixelSize
    ? ['px', 1]
    : amount >= 1000
      ? ['mm', 1e-3]
      : amount < 1
        ? ['nm', 1e3]
        : ['µm', 1];
  return { length: amount / (pixelSize ?? 1), text: `${Number((amount * factor).toPrecision(1))} ${unit}` };
}
