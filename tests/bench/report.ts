import { mean } from '../../web/experiments/statistics';

/** One line of the benchmark's report. */
export interface Row {
  name: string;
  measured: string;
  target?: string;
  met?: boolean;
}

export const atLeast = (name: string, ratio: number, target: number, detail = ''): Row => ({
  name,
  measured: `${ratio.toPrecision(3)}×${detail && ` (${detail})`}`,
  target: `≥ ${target}×`,
  met: ratio >= target,
});

export const atMost = (name: string, ratio: number, target: number, detail = ''): Row => ({
  ...atLeast(name, ratio, target, detail),
  target: `≤ ${target}×`,
  met: ratio <= target,
});

export function print(rows: Row[]): void {
  for (const { name, measured, target, met } of rows) {
    const verdict = target ? `  [${target}${met === undefined ? '' : met ? ': met' : ': MISSED'}]` : '';
    console.log(`  ${name.padEnd(56)} ${measured}${verdict}`);
  }
}

/** The root mean square of the estimates' errors, as a fraction of the truth. */
export const relativeError = (estimates, truth) =>
  Math.sqrt(mean(estimates.map((estimate) => (estimate / truth - 1) ** 2)));
