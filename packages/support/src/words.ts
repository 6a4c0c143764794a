export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Three significant digits. */
export const figure = (value: number): string =>
  value === 0 ? '0' : Math.abs(value) < 0.1 ? value.toExponential(2) : value.toPrecision(3);
