#include "trace/nesting.hpp"

#include <utility>

#include "exact/exact.hpp"
#include "network/state_vector.hpp"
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

Worked work_out(const Problem& problem, ExactLimits limits) {
  // More parts than this make a chore of a calculation, and too long a formula.
  constexpr std::size_t kMostByHand = 7;
  const Network& network = problem.network();
  const auto& [sources, sinks] = problem.terminals();
  const bool is_simple = sources.size() == 1 && sinks.size() == 1 && network.risks().empty() &&
                         coordinate_count(network) <= kMostByHand && network.node_count() <= 2 * kMostByHand;
  return {solve_exact(problem, limits), is_simple ? nesting_of(network) : std::nullopt};
}

}  // namespace layercut
