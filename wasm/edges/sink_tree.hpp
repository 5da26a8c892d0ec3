#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "edges/reach_tree.hpp"

namespace layercut {

// The tree of what the source reaches, in a state where it reaches every sink, and the edges that it cannot
// do without. The edges must outlive it.
class SinkTree {
 public:
  explicit SinkTree(const PresentEdges& edges)
      : edges_(&edges), tree_(edges, Side::kSource), is_sink_(edges.graph().node_count()) {
    for (const NodeId sink : edges.graph().sinks()) is_sink_[sink] = true;
  }

  ReachTree& tree() { return tree_; }

  // Fails an edge of the states that the tree was planted on, unless a sink would be lost by it.
  bool try_failing(EdgeId edge, EdgeStates& states) {
    const NodeId head = edges_->graph().head(edge);
    states[edge] = 0;
    if (!tree_.hangs_by(head, edge)) return true;
    if (!is_sink_[head] || has_other_way_in(head, states)) {
      const std::vector<NodeId>& shaken = tree_.loosen(head);
      const auto is_lost = [&](NodeId node) { return is_sink_[node] && !tree_.has(node); };
      if (std::none_of(shaken.begin(), shaken.end(), is_lost)) return true;
    }
    states[edge] = 1;
    tree_.offer(head);
    return false;
  }

  [[nodiscard]] std::uint64_t spent() const { return tree_.spent(); }

 private:
  [[nodiscard]] bool has_other_way_in(NodeId node, const EdgeStates& states) const {
    const auto links = edges_->in(node);
    return std::any_of(links.begin(), links.end(), [&](Link link) { return states[link.arc] != 0; });
  }

  const PresentEdges* edges_;
  ReachTree tree_;
  std::vector<bool> is_sink_;
};

}  // namespace layercut
