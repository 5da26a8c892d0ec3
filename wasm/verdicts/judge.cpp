#include "verdicts/judge.hpp"

#include <cmath>
#include <limits>
#include <string>

#include "basics/refusal.hpp"
#include "search/plsa.hpp"

namespace layercut {

namespace {

std::uint8_t state_of(const Demand& demand, ArcId arc, double capacity) {
  const Capacities& states = demand.capacities[arc];
  if (std::isnan(capacity)) return static_cast<std::uint8_t>(states.size());
  if (capacity == 0) return 0;
  for (std::size_t i = 0; i < states.size(); ++i) {
    if (states[i].capacity == capacity) return static_cast<std::uint8_t>(i + 1);
  }
  throw Refusal("The capacity given for arc " + std::to_string(arc + 1) + " is not one that it can have.");
}

}  // namespace

std::vector<std::uint32_t> state_counts(const Problem& problem) {
  constexpr std::size_t kMostStates = std::size_t{std::numeric_limits<StateVector::value_type>::max()} + 1;
  std::vector<std::uint32_t> counts;
  for (const Part part : coordinates(problem.network())) {
    counts.push_back(static_cast<std::uint32_t>(problem.states(part).size()));
    if (counts.back() <= kMostStates) continue;
    throw Refusal("Arc " + std::to_string(counts.size()) + " has more than " + std::to_string(kMostStates) +
                  R"( states, too many to list. Merge some, or use the method "auto".)");
  }
  return counts;
}

void set_state(const Network& network, const WholeCapacities& whole, const StateVector& x, FlowState& state) {
  for (std::size_t i = 0; i < x.size(); ++i) {
    const Part part = part_at(network, i);
    const auto arc = network.parts().as_arc(part);
    state[part] = arc ? whole.of(*arc)[x[i]] : x[i];
  }
}

StateVector state_vector(const Problem& problem, const ByPart<std::uint8_t>& up,
                         const std::vector<double>& capacities) {
  const Network& network = problem.network();
  StateVector x(coordinate_count(network));
  for (std::size_t i = 0; i < x.size(); ++i) {
    const Part part = part_at(network, i);
    x[i] = up[part] != 0 && network.probability(part).works > 0 ? 1 : 0;
  }
  problem.match(when<Connection>([] {}), when<Demand>([&](const Demand& demand) {
                  for (ArcId arc = 0; arc < network.arc_count(); ++arc) {
                    if (x[arc] != 0)
                      x[arc] = state_of(demand, arc, arc < capacities.size() ? capacities[arc] : NAN);
                  }
                }));
  return x;
}

Judge judge_of(const Problem& problem) {
  const auto by_search = [&]() -> Judge {
    return [search = Plsa(problem)](const StateVector& x) mutable { return search.connected(x); };
  };
  const auto by_flow = [&](const Demand& demand) -> Judge {
    return [&problem, whole = WholeCapacities(demand), flow = MaximumFlow(problem),
            state = FlowState(problem.network().parts(), 1)](const StateVector& x) mutable {
      set_state(problem.network(), whole, x, state);
      return flow.carries(state, whole.demand());
    };
  };
  return problem.match(when<Connection>(by_search), when<Demand>(by_flow));
}

}  // namespace layercut
