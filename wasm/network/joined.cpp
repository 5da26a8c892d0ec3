#include "network/joined.hpp"

#include <span>
#include <utility>
#include <vector>

namespace layercut {

// Each block starts at a sink of the one before, which must be reached in any case.
Problem joined(std::span<const Problem> blocks) {
  std::vector<Probability> nodes(1);
  std::vector<Arc> arcs;
  std::vector<Capacities> capacities;
  Criterion criterion{{}, {}, blocks.front().criterion().demand};
  NodeId joint = 0;
  for (const Problem& problem : blocks) {
    const Network& block = problem.network();
    std::vector<NodeId> renamed(block.node_count(), joint);
    for (NodeId node = 0; node < block.node_count(); ++node) {
      if (node == block.source()) continue;
      renamed[node] = static_cast<NodeId>(nodes.size());
      nodes.push_back(block.nodes()[node]);
    }
    for (const Arc& arc : block.arcs())
      arcs.push_back({renamed[arc.from], renamed[arc.to], arc.probability, arc.directed});
    capacities.insert(capacities.end(), problem.capacities().begin(), problem.capacities().end());
    for (const NodeId sink : problem.criterion().sinks) {
      if (sink != block.sink()) criterion.sinks.push_back(renamed[sink]);
    }
    joint = renamed[block.sink()];
  }
  return {Network(std::move(nodes), std::move(arcs), 0, joint), criterion, std::move(capacities)};
}

}  // namespace layercut
