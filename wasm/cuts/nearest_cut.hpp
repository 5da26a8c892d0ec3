#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "cuts/cut_walk.hpp"
#include "edges/present_edges.hpp"

namespace layercut {

// Finds the failed minimal cut nearest the source. The edges must outlive it.
class NearestCut {
 public:
  explicit NearestCut(const PresentEdges& edges) : edges_(&edges), marks_(edges.graph().node_count()) {}

  // Searches back from the first lost sink, through any edges, as far as the nodes that the source reaches.
  // A sink must be lost. The cut's surprise is left at 0.
  template <class Reached>
  EdgeCut of(const Reached& from_source) {
    const std::vector<NodeId>& sinks = edges_->graph().sinks();
    EdgeCut cut;
    while (from_source.has(sinks[cut.sink])) ++cut.sink;
    std::vector<NodeId> stack{sinks[cut.sink]};
    for (marks_[stack.front()] = ++searches_; !stack.empty();) {
      const auto links = edges_->in(stack.back());
      stack.pop_back();
      spent_ += links.size() / 2 + 1;
      for (const Link link : links) {
        if (from_source.has(link.node)) {
          cut.edges.push_back(link.arc);
        } else if (std::exchange(marks_[link.node], searches_) != searches_) {
          stack.push_back(link.node);
        }
      }
    }
    return cut;
  }

  // Edges looked at so far.
  [[nodiscard]] std::uint64_t spent() const { return spent_; }

 private:
  const PresentEdges* edges_;
  std::vector<std::uint64_t> marks_;
  std::uint64_t searches_ = 0;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
