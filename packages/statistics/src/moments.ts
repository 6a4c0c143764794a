import { mean } from '@gsub/support/internal';

/** The sum of the squared deviations from the mean. */
export function scatterOf(values: ArrayLike<number>): number {
  const centre = mean(values);
  let [sum, isConstant] = [0, true];
  for (let i = 0; i < values.length; i++) {
    sum += (values[i] - centre) ** 2;
    isConstant &&= values[i] === values[0];
  }
  return isConstant ? 0 : sum;
}

/** With n − 1 below. */
export const varianceOf = (values: ArrayLike<number>): number => scatterOf(values) / (values.length - 1);

export const deviationOf = (values: ArrayLike<number>): number => Math.sqrt(varianceOf(values));

export function pearson(a: readonly number[], b: readonly number[]): number {
  const [centreA, centreB] = [mean(a), mean(b)];
  const product = a.reduce((sum, value, i) => sum + (value - centreA) * (b[i] - centreB), 0);
  return product / Math.sqrt(scatterOf(a) * scatterOf(b));
}
