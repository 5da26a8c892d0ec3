#include "edges/edge_risks.hpp"

#include <algorithm>
#include <vector>

namespace layercut {

namespace {

void keep_each_once(std::vector<RiskId>& risks) {
  std::sort(risks.begin(), risks.end());
  risks.erase(std::unique(risks.begin(), risks.end()), risks.end());
}

std::vector<RiskId> risks_on(EdgeId edge, const Network& network, const EdgeGraph& graph) {
  std::vector<RiskId> risks;
  const auto add = [&](Part part) {
    risks.insert(risks.end(), network.risks_of(part).begin(), network.risks_of(part).end());
  };
  const auto add_node = [&](NodeId node) {
    if (node < network.node_count() && network.nodes()[node].fails == 0) add(network.parts().node(node));
  };
  if (graph.part(edge) != kNoPart) add(graph.part(edge));
  add_node(graph.head(edge));
  if (graph.tail(edge) == graph.source()) add_node(graph.source());
  keep_each_once(risks);
  return risks;
}

}  // namespace

EdgeRisks::EdgeRisks(const Network& network, const EdgeGraph& graph) {
  for (const Risk& risk : network.risks()) probabilities_.push_back(risk.probability);
  if (empty()) return;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (graph.present(edge)) {
      for (const RiskId risk : risks_on(edge, network, graph)) risks_.push(risk);
    }
    risks_.close();
  }
  edges_ = {count(), [&](auto add) {
              for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
                for (const RiskId risk : of(edge)) add(risk, edge);
              }
            }};
}

std::vector<RiskId> EdgeRisks::of_any(std::span<const EdgeId> edges) const {
  if (empty()) return {};
  std::vector<RiskId> risks;
  for (const EdgeId edge : edges) risks.insert(risks.end(), of(edge).begin(), of(edge).end());
  keep_each_once(risks);
  return risks;
}

std::vector<Probability> EdgeRisks::after(std::vector<Probability> chances) const {
  chances.insert(chances.end(), probabilities_.begin(), probabilities_.end());
  return chances;
}

Probability EdgeRisks::spares(EdgeId edge) const {
  Probability chance;
  for (const RiskId risk : of(edge)) chance = in_series(chance, probabilities_[risk]);
  return chance;
}

}  // namespace layercut
