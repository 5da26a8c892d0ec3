#include "network/joined.hpp"

#include <span>
#include <utility>
#include <vector>

namespace layercut {

// Each block starts at a sink of the one before, which must be reached in any case.
Problem joined(std::span<const Problem> blocks) {
  std::vector<Probability> nodes(1);
  std::vector<Arc> arcs;
  std::vector<Risk> risks;
  Terminals terminals;
  NodeId joint = 0;
  for (const Problem& problem : blocks) {
    const Network& block = problem.network();
    std::vector<NodeId> renamed(block.node_count(), joint);
    for (NodeId node = 0; node < block.node_count(); ++node) {
      if (node == block.source()) continue;
      renamed[node] = static_cast<NodeId>(nodes.size());
      nodes.push_back(block.nodes()[node]);
    }
    for (Risk risk : block.risks()) {
      for (ArcId& arc : risk.arcs) arc += static_cast<ArcId>(arcs.size());
      for (NodeId& node : risk.nodes) node = renamed[node];
      risks.push_back(std::move(risk));
    }
    for (const Arc& arc : block.arcs())
      arcs.push_back({renamed[arc.from], renamed[arc.to], arc.probability, arc.directed});

    for (const NodeId sink : problem.terminals().sinks) {
      if (sink != block.sink()) terminals.sinks.push_back(renamed[sink]);
    }
    joint = renamed[block.sink()];
  }
  const Question question =
      blocks.front().match(when<Connection>(Question(Connection{})), when<Demand>([&](Demand all) {
                             for (const Problem& block : blocks.subspan(1)) {
                               const std::vector<Capacities>& more = block.question().as<Demand>().capacities;
                               all.capacities.insert(all.capacities.end(), more.begin(), more.end());
                             }
                             return Question(std::move(all));
                           }));
  return {Network(std::move(nodes), std::move(arcs), 0, joint, std::move(risks)), terminals, question};
}

}  // namespace layercut
