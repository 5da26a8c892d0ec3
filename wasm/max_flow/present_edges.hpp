#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "max_flow/flow_graph.hpp"

namespace layercut {

// 1 for each edge that works. An absent edge never does.
using EdgeStates = std::vector<std::uint8_t>;

// A graph's present edges, listed for searches that run often. The graph must outlive this.
class PresentEdges {
 public:
  explicit PresentEdges(const FlowGraph& graph) : graph_(&graph) {
    for (NodeId node = 0; node < graph.node_count(); ++node) {
      for (const Side terminal : {Side::kSource, Side::kSink}) {
        Lists& lists = lists_[static_cast<std::size_t>(terminal)];
        for (const Link link : graph.around(node)) {
          const EdgeId edge = crossed_from(terminal, link);
          if (graph.present(edge)) lists.links.push_back({link.node, edge});
        }
        lists.starts.push_back(static_cast<std::uint32_t>(lists.links.size()));
      }
    }
  }

  [[nodiscard]] const FlowGraph& graph() const { return *graph_; }
  [[nodiscard]] std::span<const Link> all() const { return {lists_[0].links.data(), lists_[0].links.size()}; }
  [[nodiscard]] std::span<const Link> out(NodeId node) const { return onward(Side::kSource, node); }
  [[nodiscard]] std::span<const Link> in(NodeId node) const { return onward(Side::kSink, node); }

  // The edges by which a search from this terminal leaves the node.
  [[nodiscard]] std::span<const Link> onward(Side terminal, NodeId node) const {
    const Lists& lists = lists_[static_cast<std::size_t>(terminal)];
    return {lists.links.data() + lists.starts[node], lists.starts[node + 1] - lists.starts[node]};
  }

 private:
  struct Lists {
    std::vector<std::uint32_t> starts{0};
    std::vector<Link> links;
  };

  const FlowGraph* graph_;
  std::array<Lists, 2> lists_;
};

}  // namespace layercut
