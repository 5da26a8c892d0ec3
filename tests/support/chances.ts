// Arithmetic for true values. Nothing here takes a small chance as the difference of two large ones.

export const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** By k, the number of ways to choose k of n. */
export function choices(n) {
  const row = [1];
  for (let k = 0; k < n; k++) row.push((row[k] * (n - k)) / (k + 1));
  return row;
}

/** 1 − p, where p is the decimal that it was written as. */
export const failing = (p) => (p > 0.5 ? Number((1 - p).toFixed(15)) : 1 - p);

export const chancesOf = (p) => ({ reliability: p, unreliability: failing(p) });

export const inSeries = (parts) =>
  parts.reduce(
    (a, b) => ({
      reliability: a.reliability * b.reliability,
      unreliability: a.unreliability + a.reliability * b.unreliability,
    }),
    chancesOf(1),
  );

const opposite = ({ reliability, unreliability }) => ({
  reliability: unreliability,
  unreliability: reliability,
});

export const inParallel = (parts) => opposite(inSeries(parts.map(opposite)));

/** `count` like parts in parallel. */
export const anyOf = (count, p) => inParallel(Array(count).fill(chancesOf(p)));

/** By k, the chance that just k of `count` like parts work. */
export const binomial = (count, { reliability, unreliability }) =>
  choices(count).map((ways, k) => ways * reliability ** k * unreliability ** (count - k));

/** From the chance of each amount, those of reaching `least` and of falling short. */
export const reaching = (least, chances) => ({
  reliability: sum(chances.slice(least)),
  unreliability: sum(chances.slice(0, least)),
});
