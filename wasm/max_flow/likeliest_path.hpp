#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "max_flow/present_edges.hpp"

namespace layercut {

// Among the working paths from the source to a node, the likeliest to work: Dijkstra's search with
// -ln p as an edge's length. Ties are broken by the graph alone, so a state has exactly one.
class LikeliestPath {
 public:
  // The edges must outlive this.
  explicit LikeliestPath(const PresentEdges& edges)
      : edges_(&edges), lengths_(edges.graph().edge_count()), visits_(edges.graph().node_count()) {
    for (const Link link : edges.all()) {
      const auto [works, fails] = edges.graph().probability(link.arc);
      lengths_[link.arc] =
          works > 0 ? 1 + static_cast<Cost>(surprise(works, fails) * kCostPerNat) : kNeverFails;
    }
  }

  // Searches until it has the path to `goal`, or to every node that there is one to.
  template <class Works>
  void find(std::optional<NodeId> goal, Works works) {
    const FlowGraph& graph = edges_->graph();
    visits_[graph.source()] = {++searches_, 0, 0};
    for (heap_.assign(1, {0, graph.source()}); !heap_.empty() && heap_.front().second != goal;) {
      std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
      const auto [so_far, node] = heap_.back();
      heap_.pop_back();
      if (so_far > visits_[node].distance) continue;
      work_ += edges_->out(node).size() + kQueueWork;
      for (const Link link : edges_->out(node)) {
        if (!works(link.arc)) continue;
        const Cost next = so_far + lengths_[link.arc];
        if (visits_[link.node].search == searches_ && visits_[link.node].distance <= next) continue;
        visits_[link.node] = {searches_, next, link.arc};
        heap_.emplace_back(next, link.node);
        std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
      }
    }
  }

  [[nodiscard]] bool reached(NodeId node) const { return visits_[node].search == searches_; }
  // The edge by which the path just found enters one of its nodes.
  [[nodiscard]] EdgeId way_into(NodeId node) const { return visits_[node].edge; }

  // Edges looked at so far.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  // A step of the heap, in edges.
  static constexpr std::uint64_t kQueueWork = 8;

  struct Visit {
    std::uint64_t search = 0;
    Cost distance = 0;
    EdgeId edge = 0;
  };

  const PresentEdges* edges_;
  std::vector<Cost> lengths_;
  std::vector<Visit> visits_;
  std::vector<std::pair<Cost, NodeId>> heap_;
  std::uint64_t searches_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace layercut
