// Student's t distribution, for any positive number of degrees of freedom.

/** Stirling's series, after the argument is raised to where that is exact to rounding. */
function logGamma(x: number): number {
  if (x < 15) return logGamma(x + 1) - Math.log(x);
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5) - 1 / (1680 * x ** 7);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

/** The regularised incomplete beta function, by its power series on the side where that converges quickly. */
function incompleteBeta(x: number, a: number, b: number): number {
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(1 - x, b, a);
  let sum = 0;
  for (let n = 0, term = 1; term > 1e-15 * sum; n++) {
    sum += term;
    term *= (x * (a + b + n)) / (a + 1 + n);
  }
  return (
    (Math.exp(a * Math.log(x) + b * Math.log(1 - x) + logGamma(a + b) - logGamma(a) - logGamma(b)) * sum) / a
  );
}

/** The value that t is below with a `probability` over a half. It is found by halving an angle, whose tangent is t / √degrees. */
export function studentQuantile(probability: number, degrees: number): number {
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-13) {
    const angle = (low + high) / 2;
    if (incompleteBeta(Math.sin(angle) ** 2, 0.5, degrees / 2) < 2 * probability - 1) low = angle;
    else high = angle;
  }
  return Math.sqrt(degrees) * Math.tan(low);
}
