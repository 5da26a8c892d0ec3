#include "sampling/kernel.hpp"

#include "network/state_vector.hpp"

namespace layercut {
namespace {

std::vector<Probability> row_probabilities(const Network& network, const SearchGraph& graph,
                                           std::span<const ArcId> undrawn) {
  std::vector<Probability> rows(graph.spare_row() + 1);
  for (std::size_t i = 0; i < graph.rows().size(); ++i)
    rows[graph.rows()[i]] = coordinate_probability(network, i);
  for (const ArcId arc : undrawn) rows[graph.rows()[arc]] = {};
  rows.pop_back();
  return rows;
}

}  // namespace

Kernel::Kernel(const Network& network, std::span<const ArcId> undrawn)
    : graph_(network),
      rows_(graph_.spare_row() + 1),
      source_(row_probabilities(network, graph_, undrawn)),
      search_(graph_) {
  std::size_t coordinate = network.arc_count();
  for (const NodeId node : network.failing_nodes()) {
    const std::uint32_t node_row = graph_.rows()[coordinate++];
    if (node_row == graph_.spare_row()) continue;
    // A path leaves the source, and enters every other node on it.
    for (const Link link : node == network.source() ? network.out(node) : network.in(node)) {
      dependences_.push_back({graph_.rows()[link.arc], node_row});
    }
  }
}

Lanes Kernel::disconnected(const Lanes& trials) {
  for (const auto [arc, node] : dependences_) rows_[arc] = rows_[arc] & rows_[node];
  return search_.disconnected(rows_, trials);
}

}  // namespace layercut
