// When the system works, as one of a few kinds. They are those of wasm/network/question.hpp.
import type { Network } from './model';

export type Criterion =
  /** Every sink is reached from some source. */
  { readonly kind: 'connection' } | { readonly kind: 'demand'; readonly amount: number };

/** A new field of a network does not compile here until it is given a kind, or is said to need none. */
export function criterionOf(network: Network): Criterion {
  const { name, map, nodes, arcs, risks, source, sink, alsoFrom, alsoTo, hours, demand, ...unheeded } =
    network;
  const _: Record<keyof typeof unheeded, true> = {};
  return demand === undefined ? { kind: 'connection' } : { kind: 'demand', amount: demand };
}

type Cases<Value> = {
  readonly [Kind in Criterion['kind']]: (criterion: Extract<Criterion, { kind: Kind }>) => Value;
};

/** Whatever depends on the kind goes through this, so that the compiler asks for each new one. */
export function byCriterion<Value>(network: Network, cases: Cases<Value>): Value {
  const criterion = criterionOf(network);
  return (cases[criterion.kind] as (criterion: Criterion) => Value)(criterion);
}
