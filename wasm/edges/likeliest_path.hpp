#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "edges/present_edges.hpp"
#include "edges/shortest_paths.hpp"

namespace layercut {

// Among the working paths from the source to a node, the likeliest to work: the shortest, with -ln p as an
// edge's length. Ties are broken by the graph alone, so a state has exactly one.
class LikeliestPath {
 public:
  // The edges must outlive this.
  explicit LikeliestPath(const PresentEdges& edges)
      : edges_(&edges), lengths_(edges.graph().edge_count()), paths_(edges.graph().node_count()) {
    for (const Link link : edges.all()) {
      const auto [works, fails] = edges.graph().probability(link.arc);
      lengths_[link.arc] =
          works > 0 ? 1 + static_cast<Cost>(surprise(works, fails) * kCostPerNat) : kNeverFails;
    }
  }

  // Searches until it has the path to `goal`, or to every node that there is one to.
  template <class Works>
  void find(std::optional<NodeId> goal, Works works) {
    const auto expand = [&](NodeId node, auto offer) {
      spent_ += edges_->out(node).size() + kQueueEffort;
      for (const Link link : edges_->out(node)) {
        if (works(link.arc)) offer(link, lengths_[link.arc]);
      }
    };
    paths_.search(
        edges_->graph().source(), [&](NodeId node) { return node == goal; }, expand);
  }

  [[nodiscard]] bool reached(NodeId node) const { return paths_.reached(node); }
  // The edge by which the path just found enters one of its nodes.
  [[nodiscard]] EdgeId way_into(NodeId node) const { return paths_.way_into(node); }

  // Edges looked at so far.
  [[nodiscard]] std::uint64_t spent() const { return spent_; }

 private:
  // A step of the heap, in edges.
  static constexpr std::uint64_t kQueueEffort = 8;

  const PresentEdges* edges_;
  std::vector<Cost> lengths_;
  ShortestPaths<Cost> paths_;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
