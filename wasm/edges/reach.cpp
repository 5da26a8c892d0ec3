#include "edges/reach.hpp"

namespace layercut {

Reach::Reach(const EdgeGraph& graph, Side terminal)
    : terminal_(terminal_node(graph, terminal)),

      marks_(graph.node_count()),
      stack_(graph.node_count()) {
  // A breadth-first search from the terminal meets each node's edges in the order in which to try them.
  std::vector<NodeId> order = terminal == Side::kSink ? graph.sinks() : std::vector{terminal_};
  std::vector<bool> seen(graph.node_count());
  for (const NodeId node : order) seen[node] = true;
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const Link link : graph.around(order[i])) {
      if (!graph.present(crossed_from(terminal, link))) continue;

      if (!seen[link.node]) order.push_back(link.node);
      seen[link.node] = true;
    }
  }
  links_ = {graph.node_count(), [&](auto add) {
              for (const NodeId node : order) {
                for (const Link link : graph.around(node)) {
                  const EdgeId edge = crossed_from(terminal, link);
                  if (graph.present(edge)) add(link.node, Link{node, edge});
                }
              }
            }};
  forget();
}

}  // namespace layercut
