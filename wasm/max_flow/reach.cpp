#include "max_flow/reach.hpp"

#include <numeric>

namespace layercut {

Reach::Reach(const FlowGraph& graph, Side terminal)
    : terminal_(terminal_node(graph, terminal)),
      starts_(graph.node_count() + 1),
      marks_(graph.node_count()),
      stack_(graph.node_count()) {
  // A breadth-first search from the terminal meets each node's edges in the order in which to try them.
  std::vector<NodeId> order = terminal == Side::kSink ? graph.sinks() : std::vector{terminal_};
  std::vector<bool> seen(graph.node_count());
  for (const NodeId node : order) seen[node] = true;
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const Link link : graph.around(order[i])) {
      if (!graph.present(crossed_from(terminal, link))) continue;
      ++starts_[link.node + 1];
      if (!seen[link.node]) order.push_back(link.node);
      seen[link.node] = true;
    }
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  links_.resize(starts_.back());
  std::vector<std::uint32_t> next = starts_;
  for (const NodeId node : order) {
    for (const Link link : graph.around(node)) {
      const EdgeId edge = crossed_from(terminal, link);
      if (graph.present(edge)) links_[next[link.node]++] = {node, edge};
    }
  }
  forget();
}

}  // namespace layercut
