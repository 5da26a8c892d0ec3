// A study as the browser keeps it: its link keys, with what no link shows as well.
import * as v from 'valibot';
import { formatCosts } from '../../analysis/costs';
import { readStudy, type Study, studyKeys } from '../../analysis/study';
import type { Network } from '../../network/model';

const text = v.optional(v.string());
const ids = v.optional(v.pipe(v.array(v.string()), v.readonly()));

export const KeptStudy = v.object({
  ...{ scenario: text, baseline: text, double: text, budget: text, costs: text, twins: text },
  limit: v.optional(v.picklist(['count', 'budget'])),
  aside: v.optional(v.object({ sources: ids, sinks: ids, demand: v.optional(v.number()) })),
});

export type KeptStudy = v.InferOutput<typeof KeptStudy>;

export function keptStudy(network: Network, study: Study): KeptStudy {
  const { count, budget, costs, limit, aside } = study;
  return {
    ...studyKeys(network, study),
    ...{ double: count?.toString(), budget: budget?.toString(), limit, aside },
    costs: costs && formatCosts(network, costs),
  };
}

export const studyIn = (network: Network, { limit, aside, ...keys }: KeptStudy = {}): Study => ({
  ...readStudy(network, keys).study,
  limit,
  aside,
});
