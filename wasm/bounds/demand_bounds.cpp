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
  Chains found(network);
  while (flow.spent() < effort && flow.carries(unused, whole.demand())) {
    found.open();
    for (ArcId arc = 0; arc < network.arc_count(); ++arc) {
      if (flow.flow(arc) == 0) continue;
      found.add(Parts::arc(arc), has_room(problem, whole, arc, std::abs(flow.flow(arc))));
      unused.arc(arc) = 0;
      for (const NodeId node : {network.arcs()[arc].from, network.arcs()[arc].to}) {
        if (unused.node(node) == 0) continue;
        found.add(network.parts().node(node));
        if (network.nodes()[node].fails > 0) unused.node(node) = 0;
      }
    }
    ++flows.count;
    const Probability bound = found.any_works(Outcome::kFails);
    if (!less_reliable(bound, flows.bound)) flows.bound = bound;
  }
  flows.blame = found.blame();
  return flows;
}

NeededCuts find_carrying_cuts(const Problem& problem) {
  if (!problem.network().risks().empty())
    return find_carrying_cuts(with_risks_split(problem, Outcome::kWorks));
  const WholeCapacities whole(problem);
  const std::vector<Cut> cuts = find_layer_cuts(problem);
  NeededCuts carrying{cuts.size(), {}};
  for (const Cut& cut : cuts) {
    const CutCapacity capacity(problem, whole, cut.arcs, CutCapacity::kCells / cuts.size());
    carrying.bound = in_series(carrying.bound, capacity.carries(whole.demand()));
  }
  return carrying;
}

}  // namespace layercut
