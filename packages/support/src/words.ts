export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Three significant digits. */
export const figure = (value: number): string =>
  value === 0 ? '0' : Math.abs(value) < 0.1 ? value.toExponential(2) : value.toPrecision(3);

/** The fewest digits that read back as the same float32. */
export function shortest(value: number): number {
  return (
    [6, 7, 8]
      .map((digits) => Number(value.toPrecision(digits)))
      .find((short) => Math.fround(short) === value) ?? Number(value.toPrecision(9))
  );
}
