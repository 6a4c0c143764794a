/** The learning rate of step 1, 2, … `steps`. */
export type Schedule = (step: number, steps: number) => number;

/**
 * Rises in a line to `peak` over `warmUp` steps (a quarter of the run at most), under a cosine that falls towards 0.
 * @example
 * await fit(model, sprites(), { steps: 1000, learningRate: warmCosine(1e-3, 50) });
 */
export function warmCosine(peak: number, warmUp = 50): Schedule {
  return (step, steps) =>
    (peak *
      Math.min(1, step / Math.min(warmUp, steps / 4)) *
      (1 + Math.cos((Math.PI * (step - 1)) / steps))) /
    2;
}
