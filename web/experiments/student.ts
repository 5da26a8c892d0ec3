// The tail of Student's t distribution. @stdlib's would add 50 KB to the page, so the tests use it as a check.

/** Stirling's series, after moving x up to where four terms give thirteen digits. */
function logGamma(x: number): number {
  if (x < 15) return logGamma(x + 1) - Math.log(x);
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5) - 1 / (1680 * x ** 7);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

const MOST_TERMS = 5000;

/** I_x(a, b), the regularized incomplete beta function, by its continued fraction. `rest` is 1 − x. */
function incompleteBeta(x: number, rest: number, a: number, b: number): number {
  // The fraction converges quickly only on this side of the distribution's middle.
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(rest, x, b, a);
  // Lentz's method: the value is a product of ratios of successive numerators and denominators.
  let [fraction, numerators, denominators] = [1, 1, Number.POSITIVE_INFINITY];
  for (let index = 1; index < MOST_TERMS && Math.abs(numerators / denominators - 1) > 1e-15; index++) {
    const m = Math.floor(index / 2);
    const term = (x * (index % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + index - 1) * (a + index));
    numerators = 1 + term / numerators;
    denominators = 1 + term / denominators;
    fraction *= numerators / denominators;
  }
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  return Math.exp(a * Math.log(x) + b * Math.log(rest) - logBeta) / (a * fraction);
}

/** The chance of a t at least this far from 0, on either side. */
export const twoSidedP = (tSquared: number, freedom: number): number =>
  incompleteBeta(1 / (1 + tSquared / freedom), 1 / (1 + freedom / tSquared), freedom / 2, 0.5);
