#include "decisions/single_points.hpp"

#include <cstdint>
#include <utility>

#include "capacity/maximum_flow.hpp"
#include "decisions/dominators.hpp"

namespace layercut {
namespace {

std::vector<PartId> marked(const std::vector<bool>& marks) {
  std::vector<PartId> parts;
  for (PartId part = 0; part < marks.size(); ++part) {
    if (marks[part]) parts.push_back(part);
  }
  return parts;
}

// With a vertex for every part, and a root that feeds the sources, these are the sinks' dominators.
std::vector<PartId> on_every_path(const Problem& problem) {
  const Network& network = problem.network();
  const PartId root = part_count(network);
  const auto vertex = [&](NodeId node) { return network.arc_count() + node; };
  std::vector<std::pair<PartId, PartId>> edges;
  const auto join = [&](PartId from, PartId to) {
    if (probability_of(network, to).works > 0) edges.emplace_back(from, to);
  };
  for (const NodeId source : problem.criterion().sources) join(root, vertex(source));
  for (NodeId node = 0; node < network.node_count(); ++node) {
    for (const Link link : network.out(node)) {
      join(vertex(node), link.arc);
      join(link.arc, vertex(link.node));
    }
  }
  const std::vector<PartId> dominator = immediate_dominators(root + 1, edges, root);
  std::vector<bool> needed(root);
  for (const NodeId sink : problem.criterion().sinks) {
    if (dominator[vertex(sink)] == kUnreached) return {};
    for (PartId part = vertex(sink); part != root && !needed[part]; part = dominator[part])
      needed[part] = true;
  }
  return marked(needed);
}

// Any flow that meets the demand clears every part that it does not use, so few parts have to be tried.
std::vector<PartId> in_every_flow(const Problem& problem) {
  const Network& network = problem.network();
  const WholeCapacities whole(problem);
  std::vector<Units> capacities;
  for (ArcId arc = 0; arc < network.arc_count(); ++arc)
    capacities.push_back(network.arcs()[arc].probability.works > 0 ? whole.of(arc).back() : 0);
  std::vector<std::uint8_t> working;
  for (const Probability node : network.nodes()) working.push_back(node.works > 0 ? 1 : 0);

  MaximumFlow flow(problem);
  std::vector<bool> suspect(part_count(network), true);
  const auto meets_demand = [&] {
    if (flow.solve(capacities, working, whole.demand()) < whole.demand()) return false;
    std::vector<bool> used(suspect.size());
    for (ArcId arc = 0; arc < network.arc_count(); ++arc) {
      if (flow.flow(arc) == 0) continue;
      const Arc& ends = network.arcs()[arc];
      used[arc] = used[network.arc_count() + ends.from] = used[network.arc_count() + ends.to] = true;
    }
    for (PartId part = 0; part < suspect.size(); ++part) suspect[part] = suspect[part] && used[part];
    return true;
  };
  const auto try_without = [&](auto& entry) {
    const auto before = std::exchange(entry, 0);
    meets_demand();
    entry = before;
  };
  if (!meets_demand()) return {};
  for (PartId part = 0; part < suspect.size(); ++part) {
    if (!suspect[part]) continue;
    if (part < network.arc_count()) {
      try_without(capacities[part]);
    } else {
      try_without(working[part - network.arc_count()]);
    }
  }
  return marked(suspect);
}

}  // namespace

std::vector<PartId> single_points_of_failure(const Problem& problem) {
  return problem.is_flow() ? in_every_flow(problem) : on_every_path(problem);
}

}  // namespace layercut
