#include "capacity/foregone.hpp"

#include <cstdint>
#include <vector>

#include "capacity/cut_capacity.hpp"
#include "capacity/maximum_flow.hpp"
#include "max_flow/reach.hpp"

namespace layercut {

namespace {

// With every part in the best state that it can be in, or the worst.
bool meets_demand(const Problem& problem, bool at_best) {
  const WholeCapacities whole(problem);
  std::vector<Units> capacities;
  for (ArcId arc = 0; arc < problem.network().arc_count(); ++arc) {
    std::vector<Level> levels = levels_of(problem, whole, arc);
    std::erase_if(levels, [](Level level) { return level.chance == 0; });
    capacities.push_back((at_best ? levels.back() : levels.front()).units);
  }
  std::vector<std::uint8_t> working;
  for (const Probability node : problem.network().nodes())
    working.push_back((at_best ? node.works > 0 : node.fails == 0) ? 1 : 0);
  return MaximumFlow(problem).solve(capacities, working, whole.demand()) == whole.demand();
}

}  // namespace

std::optional<Probability> foregone(const Problem& problem) {
  if (problem.is_flow()) {
    if (meets_demand(problem, false)) return Probability{1, 0};
    return meets_demand(problem, true) ? std::nullopt : std::optional(Probability{0, 1});
  }
  const FlowGraph graph(problem);
  Reach reach(graph, Side::kSource);
  if (reach.all_joined(graph.sinks(), [&](EdgeId edge) { return graph.probability(edge).fails == 0; }))
    return Probability{1, 0};
  return reach.all_joined(graph.sinks(), any_edge) ? std::nullopt : std::optional(Probability{0, 1});
}

}  // namespace layercut
