#include "bounds/demand_bounds.hpp"

#include <cstdlib>
#include <vector>

#include "capacity/cut_capacity.hpp"
#include "capacity/maximum_flow.hpp"
#include "search/layer_cuts.hpp"

namespace layercut {

namespace {

Probability has_room(const Problem& problem, const WholeCapacities& whole, ArcId arc, Units amount) {
  Probability room{0, 0};
  std::size_t place = 0;
  for (const CapacityState state : problem.states(Parts::arc(arc)))
    (whole.of(arc)[place++] >= amount ? room.works : room.fails) += state.probability;
  return room;
}

}  // namespace

DisjointPaths find_disjoint_flows(const Problem& problem, std::uint64_t effort) {
  const Network& network = problem.network();
  const WholeCapacities whole(problem);
  FlowState unused = extreme_state(problem, whole, true);
  MaximumFlow flow(problem);
  DisjointPaths flows;
  while (flow.spent() < effort && flow.carries(unused, whole.demand())) {
    Probability works;
    for (ArcId arc = 0; arc < network.arc_count(); ++arc) {
      if (flow.flow(arc) == 0) continue;
      works = in_series(works, has_room(problem, whole, arc, std::abs(flow.flow(arc))));
      unused.arc(arc) = 0;
      for (const NodeId node : {network.arcs()[arc].from, network.arcs()[arc].to}) {
        if (unused.node(node) == 0 || network.nodes()[node].fails == 0) continue;
        works = in_series(works, network.nodes()[node]);
        unused.node(node) = 0;
      }
    }
    flows = {flows.count + 1, in_parallel(flows.bound, works)};
  }
  return flows;
}

CarryingCuts find_carrying_cuts(const Problem& problem) {
  const WholeCapacities whole(problem);
  const std::vector<Cut> cuts = find_layer_cuts(problem);
  CarryingCuts carrying{cuts.size(), {}};
  for (const Cut& cut : cuts) {
    const CutCapacity capacity(problem, whole, cut.arcs, CutCapacity::kCells / cuts.size());
    carrying.bound = in_series(carrying.bound, capacity.carries(whole.demand()));
  }
  return carrying;
}

}  // namespace layercut
