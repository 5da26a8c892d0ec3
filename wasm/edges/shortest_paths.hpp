#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "edges/edge_graph.hpp"

namespace layercut {

// Dijkstra's search. It costs only as much as it visits, however large the graph. Ties go by the nodes' ids.
template <class Length>
class ShortestPaths {
 public:
  explicit ShortestPaths(std::uint32_t node_count) : visits_(node_count) {}

  // Returns the nearest node for which `is_goal` holds, if one can be reached. For each nearer one it calls
  // `expand(node, offer)`, which calls `offer(link, length)` for each way on. That returns whether the way is
  // the best so far to the link's node.
  template <class IsGoal, class Expand>
  std::optional<NodeId> search(NodeId start, IsGoal is_goal, Expand expand) {
    visits_[start] = {++searches_, 0, 0};
    for (heap_.assign(1, {0, start}); !heap_.empty();) {
      const Length so_far = heap_.front().first;
      const NodeId node = heap_.front().second;
      if (is_goal(node)) return node;
      std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
      heap_.pop_back();
      if (so_far > distance(node)) continue;
      expand(node, [&](Link link, Length length) {
        if (reached(link.node) && distance(link.node) <= so_far + length) return false;
        visits_[link.node] = {searches_, so_far + length, link.arc};
        heap_.emplace_back(so_far + length, link.node);
        std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
        return true;
      });
    }
    return std::nullopt;
  }

  // These are of the last search. The other two hold for a node that it reached.
  [[nodiscard]] bool reached(NodeId node) const { return visits_[node].search == searches_; }
  [[nodiscard]] Length distance(NodeId node) const { return visits_[node].distance; }
  [[nodiscard]] EdgeId way_into(NodeId node) const { return visits_[node].edge; }

 private:
  struct Visit {
    std::uint64_t search = 0;
    Length distance = 0;
    EdgeId edge = 0;
  };

  std::vector<Visit> visits_;
  std::vector<std::pair<Length, NodeId>> heap_;
  std::uint64_t searches_ = 0;
};

}  // namespace layercut
