#include "capacity/judge.hpp"

#include <limits>
#include <string>

#include "network/refusal.hpp"

namespace layercut {

std::vector<double> state_chances(const Problem& problem, std::size_t coordinate) {
  if (!problem.is_flow() || coordinate >= problem.network().arc_count()) {
    const Probability own = coordinate_probability(problem.network(), coordinate);
    return {own.fails, own.works};
  }
  std::vector<double> chances;
  for (const CapacityState state : problem.states(static_cast<ArcId>(coordinate)))
    chances.push_back(state.probability);
  return chances;
}

void check_states_fit(const Problem& problem) {
  constexpr std::size_t kMostStates = std::size_t{std::numeric_limits<StateVector::value_type>::max()} + 1;
  for (ArcId arc = 0; arc < problem.network().arc_count(); ++arc) {
    if (problem.capacities()[arc].size() < kMostStates) continue;
    throw Refusal("Arc " + std::to_string(arc + 1) + " has more than " + std::to_string(kMostStates) +
                  R"( states, too many to list. Merge some, or use the method "auto".)");
  }
}

Judge::Judge(const Problem& problem) : network_(&problem.network()), search_(problem) {
  if (!problem.is_flow()) return;
  check_states_fit(problem);
  carrier_ =
      Carrier{WholeCapacities(problem), MaximumFlow(problem), std::vector<Units>(network_->arc_count()),
              std::vector<std::uint8_t>(network_->node_count(), 1)};
}

bool Judge::works(const StateVector& x) {
  if (!carrier_) return search_.connected(x);
  auto& [whole, flow, capacities, working] = *carrier_;
  for (ArcId arc = 0; arc < capacities.size(); ++arc) capacities[arc] = whole.of(arc)[x[arc]];
  std::size_t coordinate = capacities.size();
  for (const NodeId node : network_->failing_nodes()) working[node] = x[coordinate++];
  return flow.solve(capacities, working, whole.demand()) == whole.demand();
}

}  // namespace layercut
