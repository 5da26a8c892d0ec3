#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "edges/edge_graph.hpp"

namespace layercut {

// For a search in which every edge works.
inline constexpr auto any_edge = [](EdgeId /*edge*/) { return true; };

// Asks whether nodes are joined to one terminal. The search is depth-first and tries the edges nearest to the
// terminal first, so where most edges work it costs the length of a path and not the size of the graph.
class Reach {
 public:
  Reach(const EdgeGraph& graph, Side terminal);

  // Starts on another state of the graph: nothing is blocked, and nothing is known to be joined.
  void forget() { forget(terminal_); }

  // The same, with another of several sinks as the terminal.
  void forget(NodeId terminal) {
    joined_ = ++tick_;
    blocked_ = ++tick_;
    marks_[terminal] = joined_;
  }

  // No path may pass this node.
  void block(NodeId node) {
    marks_[node] = blocked_;
    ++spent_;
  }

  // Whether a path of edges with `works(edge)` leads from the source to the node, or from it to the sink.
  template <class Works>
  bool joined(NodeId node, Works works) {
    if (marks_[node] == joined_ || marks_[node] == blocked_) return marks_[node] == joined_;
    const std::uint64_t visited = marks_[node] = ++tick_;
    std::size_t depth = 0;
    Frame top{node, links_.starts()[node]};
    for (;; ++spent_) {
      if (top.next == links_.starts()[top.node + 1]) {
        if (depth == 0) return false;
        top = stack_[--depth];
        continue;
      }
      const Link link = links_.all()[top.next++];
      const std::uint64_t mark = marks_[link.node];
      if (mark == visited || mark == blocked_ || !works(link.arc)) continue;
      stack_[depth++] = top;
      if (mark == joined_) break;
      marks_[link.node] = visited;
      top = {link.node, links_.starts()[link.node]};
    }
    while (depth > 0) marks_[stack_[--depth].node] = joined_;
    return true;
  }

  // Whether all of these nodes are.
  template <class Works>
  bool all_joined(std::span<const NodeId> nodes, Works works) {
    return std::all_of(nodes.begin(), nodes.end(), [&](NodeId node) { return joined(node, works); });
  }

  // Edges looked at so far.
  [[nodiscard]] std::uint64_t spent() const { return spent_; }

 private:
  struct Frame {
    NodeId node;
    std::uint32_t next;
  };

  NodeId terminal_;
  Lists<Link> links_;
  std::vector<std::uint64_t> marks_;
  std::vector<Frame> stack_;
  std::uint64_t tick_ = 0;
  std::uint64_t joined_ = 0;
  std::uint64_t blocked_ = 0;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
