// Why an answer is 0. More often than not, the network is then not the one that its user meant.

import type { Asked } from '../analysis/asked';
import { pack } from '../engine/pack';
import { byCriterion } from '../network/criterion';
import { nameOfNode } from '../network/names';
import { kindOf, partName } from '../network/parts';
import { sinksOf, sourcesOf } from '../network/question';
import { quoteSome } from '../text/wording';

const MOST_NAMED = 3;

const someNamed = <Item>(items: readonly Item[], nameOf: (item: Item) => string): string =>
  quoteSome(items.slice(0, MOST_NAMED + 1).map(nameOf), MOST_NAMED);

function noPathText({ engine, network, packed }: Asked): string | undefined {
  const { connected, layers } = engine.core.inspect(packed);
  if (connected) return undefined;
  const reached = new Set(layers.flat().map((node) => network.nodes[node]?.id));
  const [from, to] = [sourcesOf(network), sinksOf(network).filter((id) => !reached.has(id))].map((ids) =>
    someNamed(ids, (id) => nameOfNode(network, id)),
  );
  const twoWay = pack({ ...network, arcs: network.arcs.map(({ directed, ...arc }) => arc) });
  const why = engine.core.inspect(twoWay).connected
    ? ' There would be one if the one-way arcs ran both ways.'
    : '';
  return `No path leads from ${from} to ${to}, so the reliability is 0.${why}`;
}

function hopelessText({ engine, network, packed }: Asked): string {
  const dead = engine.core.partChances(packed).works.flatMap((works, part) => (works === 0 ? part : []));
  const said = (ofRisks: boolean, one: string, several: string) => {
    const parts = dead.filter((part) => (kindOf(network, part) === 'risk') === ofRisks);
    const names = someNamed(parts, (part) => partName(network, part));
    return parts.length > 0 ? ` ${names} ${parts.length > 1 ? several : one}.` : '';
  };
  const lack = byCriterion(network, {
    connection: () => 'a sink is out of reach',
    demand: ({ amount }) => `the demand of ${amount} is not met`,
  });
  const which =
    said(false, 'has no chance of working', 'have no chance of working') +
    said(true, 'is sure to strike', 'are sure to strike');
  return `Even with every part that can work at its best, ${lack}, so the reliability is 0.${which}`;
}

/** Nothing where an estimate of 0 only means that no trial succeeded. */
export function whyZero(asked: Asked, exact: boolean): string | undefined {
  if (!asked.engine.core.canWork(asked.packed)) return noPathText(asked) ?? hopelessText(asked);
  return exact
    ? 'The network can work, but its chance is too small to hold in a number, so it shows as 0.'
    : undefined;
}
