#include "verdicts/foregone.hpp"

#include <utility>

#include "capacity/maximum_flow.hpp"
#include "edges/reach.hpp"
#include "network/risks.hpp"

namespace layercut {

namespace {

// Whether the system works with every part in the worst state that it can be in, and in the best.
using Extremes = std::pair<bool, bool>;

Extremes of_connection(const Problem& problem) {
  const EdgeGraph graph(problem);
  Reach reach(graph, Side::kSource);
  const bool always =
      reach.all_joined(graph.sinks(), [&](EdgeId edge) { return graph.probability(edge).fails == 0; });
  return {always, always || reach.all_joined(graph.sinks(), any_edge)};
}

Extremes of_flow(const Problem& problem) {
  const WholeCapacities whole(problem);
  MaximumFlow flow(problem);
  const auto works = [&](bool best) {
    return flow.carries(extreme_state(problem, whole, best), whole.demand());
  };
  return {works(false), works(true)};
}

}  // namespace

std::optional<Probability> foregone(const Problem& problem) {
  if (!problem.network().risks().empty()) return foregone(failing_alone(problem));
  const auto [always, ever] =
      problem.match(when<Connection>(&of_connection), when<Demand>(&of_flow))(problem);
  if (always) return Probability{1, 0};
  return ever ? std::nullopt : std::optional(Probability{0, 1});
}

}  // namespace layercut
