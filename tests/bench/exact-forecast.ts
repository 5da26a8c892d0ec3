// How good the exact method's forecast is, and what it costs on the largest networks.
import type { Engine } from '../../web/engine/engine';
import { pack } from '../../web/engine/pack';
import { Refusal } from '../../web/text/refusal';
import { bipartite, complete, grid, halin, networkOf, upTo } from '../support/families';
import { hardCases } from '../support/hard';
import { quickest, realNetworks } from './exact-timing';
import { withDemand } from './networks';
import type { Row } from './report';

/** Longer solutions would make the benchmark slow. */
const LONGEST_SECONDS = 8;

export function forecasts({ core }: Engine): Row {
  const hard = hardCases.map(({ name, build }) => ({ name, network: build() }));
  const ratios = [...realNetworks(), ...hard].flatMap(({ name, network }) => {
    const packed = pack(network);
    const { feasible, seconds } = core.predictExact(packed);
    if (!feasible || seconds > LONGEST_SECONDS) return [];
    try {
      const ratio = seconds / quickest(seconds < 0.1 ? 5 : 1, () => core.solveExact(packed));
      return [{ name, ratio, factor: Math.max(ratio, 1 / ratio) }];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return [{ name: `${name}, which outgrew the memory`, ratio: 0, factor: Number.POSITIVE_INFINITY }];
    }
  });
  const close = ratios.filter(({ factor }) => factor <= 3).length;
  const median = ratios.map(({ ratio }) => ratio).sort((a, b) => a - b)[ratios.length >> 1];
  const worst = ratios.reduce((a, b) => (b.factor > a.factor ? b : a));
  return {
    name: 'Real and hard networks: forecasts within a factor of 3',
    measured: `${close} of ${ratios.length} (median ${median.toPrecision(2)}×, worst ${worst.ratio.toPrecision(2)}× on ${worst.name})`,
    target: '≥ 90%',
    met: close >= 0.9 * ratios.length,
  };
}

const BRIDGE = [
  [0, 1],
  [0, 2],
  [1, 2],
  [1, 3],
  [2, 3],
];

/** Each has close to 200,000 arcs. */
const LARGEST = {
  'bipartite 3 × 60,000': () => bipartite(3, 60_000, 0.01),
  'bipartite 8 × 25,000': () => bipartite(8, 25_000, 0.01),
  'complete on 632': () => complete(632, 0.5),
  'grid 316 × 316': () => grid(316, 316, 0.9),
  'grid 6 × 18,000': () => grid(6, 18_000, 0.999),
  'Halin of depth 16': () => halin(16, 0.9),
  '40,000 bridges in a row': () =>
    networkOf(
      upTo(40_000).flatMap((i) => BRIDGE.map(([from, to]) => [3 * i + from, 3 * i + to])),
      0,
      120_000,
      0.9999,
    ),
};

export function preparation({ core }: Engine): Row[] {
  const questions = {
    'two terminals': (network) => network,
    'every node': (network) => ({ ...network, alsoTo: 'all' }),
    'a demand': (network) => withDemand(network, 2),
  };
  const networks = Object.entries(LARGEST).map(([name, build]) => ({ name, network: build() }));
  return Object.entries(questions).map(([question, ask]) => {
    const times = networks.map(({ name, network }) => {
      const packed = pack(ask(network));
      return { name, seconds: quickest(2, () => core.predictExact(packed)) };
    });
    const { name, seconds } = times.reduce((a, b) => (b.seconds > a.seconds ? b : a));
    return {
      name: `200,000 arcs, ${question}: slowest forecast`,
      measured: `${seconds.toPrecision(2)} s (${name})`,
    };
  });
}
