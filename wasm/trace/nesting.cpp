#include "trace/nesting.hpp"

#include <utility>

#include "trace/reduction_trace.hpp"

namespace layercut {

std::optional<Nesting> nesting_of(const Network& network) {
  const ReductionTrace trace = reduce_fully(SmallerNetwork(network));
  const SmallerNetwork& left = trace.networks.back();
  const std::optional<Probability> value = left.value();
  if (!value) return std::nullopt;
  if (value->works == 0 || value->fails == 0) return Nesting{{*value}};
  // The nodes, and then the arcs by name.
  Nesting nests;
  for (const Probability node : network.nodes()) nests.push_back({node});
  for (const Arc& arc : network.arcs()) nests.push_back({arc.probability});
  for (const TracedReduction& reduction : trace.reductions) {
    if (!reduction.made) continue;
    Nest nest{reduction.made->probability, reduction.rule == TracedReduction::Rule::kParallel};
    for (const NamedArc& arc : reduction.taken) nest.terms.push_back(network.node_count() + arc.name);
    for (const NodeId node : reduction.nodes) {
      if (network.nodes()[node].fails > 0) nest.terms.push_back(node);
    }
    nests.push_back(std::move(nest));
  }
  nests.resize(network.node_count() + left.arcs.front().name + 1);
  return nests;
}

}  // namespace layercut
