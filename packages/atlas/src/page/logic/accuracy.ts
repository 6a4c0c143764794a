import { mean } from '@gsub/support/internal';

const sumOf = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);

/** The mean over the labels of the share that is guessed rightly. Undefined until two labels can be tested. */
export function accuracyOf(
  confusion: readonly (readonly number[])[],
): { score: number; labels: number; objects: number } | undefined {
  const recalls = confusion.flatMap((row, level) => (sumOf(row) > 0 ? row[level] / sumOf(row) : []));
  if (recalls.length < 2) return undefined;
  return { score: mean(recalls), labels: recalls.length, objects: sumOf(confusion.map(sumOf)) };
}

/** Wilson's 95% interval for a share. */
export function intervalOf(right: number, count: number): number[] {
  const z = 1.96;
  const reach = z * Math.sqrt((right * (count - right)) / count + z ** 2 / 4);
  return [-reach, reach].map((side) =>
    Math.max(0, Math.min(1, (right + z ** 2 / 2 + side) / (count + z ** 2))),
  );
}
