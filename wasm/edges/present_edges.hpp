#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "edges/edge_graph.hpp"

namespace layercut {

// 1 for each edge that works. An absent edge never does.
using EdgeStates = std::vector<std::uint8_t>;

// A graph's present edges, listed for searches that run often. The graph must outlive this.
class PresentEdges {
 public:
  explicit PresentEdges(const EdgeGraph& graph) : graph_(&graph) {
    for (NodeId node = 0; node < graph.node_count(); ++node) {
      for (const Side terminal : {Side::kSource, Side::kSink}) {
        Lists<Link>& lists = lists_[static_cast<std::size_t>(terminal)];
        for (const Link link : graph.around(node)) {
          const EdgeId edge = crossed_from(terminal, link);
          if (graph.present(edge)) lists.push({link.node, edge});
        }
        lists.close();
      }
    }
  }

  [[nodiscard]] const EdgeGraph& graph() const { return *graph_; }
  [[nodiscard]] const std::vector<Link>& all() const { return lists_[0].all(); }
  [[nodiscard]] std::span<const Link> out(NodeId node) const { return onward(Side::kSource, node); }
  [[nodiscard]] std::span<const Link> in(NodeId node) const { return onward(Side::kSink, node); }

  // The edges by which a search from this terminal leaves the node.
  [[nodiscard]] std::span<const Link> onward(Side terminal, NodeId node) const {
    return lists_[static_cast<std::size_t>(terminal)].of(node);
  }

 private:
  const EdgeGraph* graph_;
  std::array<Lists<Link>, 2> lists_;
};

}  // namespace layercut
