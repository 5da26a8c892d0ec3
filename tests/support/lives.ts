// Networks whose parts age.
import { exampleNetwork } from '../../web/network/examples';
import { unflatten } from '../../web/network/flat';
import { withFigures } from './laws';
import { twister } from './twister';

export const weibull = (shape, scale, more = {}) => ({ life: { law: 'weibull', shape, scale }, ...more });
export const lognormal = (sigma, median, more = {}) => ({
  life: { law: 'lognormal', median, sigma },
  ...more,
});
export const rate = (failureRate, more = {}) => ({ failureRate, ...more });

/** Paths side by side from s to t. Each is one arc's figures, or a list of those in series. */
export function paths(...all) {
  const arcs = all.flatMap((path, row) =>
    [path].flat().map((figures, index, { length }) => ({
      from: index === 0 ? 's' : `${row}.${index}`,
      to: index === length - 1 ? 't' : `${row}.${index + 1}`,
      ...figures,
    })),
  );
  const ids = new Set(['s', 't', ...arcs.map(({ to }) => to)]);
  return unflatten({ source: 's', sink: 't', nodes: [...ids].map((id) => ({ id })), arcs });
}

/** Each arc has the figures that `draw` makes of random numbers from 0 to 1. */
export function ageing(example, draw) {
  const [network, uniform] = [exampleNetwork(example), twister(1)];
  return { ...network, arcs: network.arcs.map((arc) => withFigures(arc, draw(uniform))) };
}

export function mixedLaw(uniform) {
  const [kind, size, hours] = [uniform(), uniform(), 1000 * 10 ** uniform()];
  if (kind < 0.4) return weibull(0.5 + 3 * size, hours, kind < 0.1 ? { age: 500 } : {});
  if (kind < 0.7) return lognormal(0.3 + 1.2 * size, hours);
  return rate(1 / hours, kind < 0.9 ? {} : { units: 3, needs: 2, standby: size < 0.5 });
}

/** Up to 6 nodes and 9 arcs, with every kind of part and question. `wild` is how far the laws stray from the usual. */
export function randomAgeing(seed, wild = 1) {
  const uniform = twister(seed);
  const pick = (count) => Math.floor(count * uniform());
  const about = (middle, ratio) => middle * ratio ** (wild * (2 * uniform() - 1));
  const law = () => {
    const [kind, hours, units] = [pick(9), about(1000, 5), 1 + pick(2) * pick(4)];
    const many = { units, needs: 1 + pick(units) };
    if (kind === 0) return { p: 0.6 + 0.4 * uniform(), ...many };
    if (kind === 8) return { p: Math.min(1, pick(4)) };
    if (kind < 3) return rate(1 / hours, { ...many, standby: kind === 2 });
    const more = { ...many, age: pick(3) === 0 ? about(hours, 2) : undefined };
    return kind < 6 ? weibull(about(1.5, 2), hours, more) : lognormal(about(0.5, 2), hours, more);
  };
  const [count, asking] = [3 + pick(4), seed % 5];
  const risked = () => (pick(5) === 0 ? { risks: ['r'] } : {});
  const ends = (index) => (index < count - 1 ? [index, index + 1] : [pick(count), pick(count)]).map(String);
  return unflatten({
    ...{ source: '0', sink: `${count - 1}`, risks: [{ id: 'r', ...law() }] },
    ...[{}, { alsoFrom: ['1'] }, { alsoTo: ['1'] }, { alsoTo: 'all' }, { demand: 1 + pick(3) }][asking],
    nodes: Array.from({ length: count }, (_, id) => ({
      id: `${id}`,
      ...(pick(4) === 0 && law()),
      ...risked(),
    })),
    arcs: Array.from({ length: count + pick(4) }, (_, index) => {
      const [from, to] = ends(index);
      return { from, to, directed: pick(4) === 0, capacity: 1 + pick(3), ...law(), ...risked() };
    }),
  });
}
