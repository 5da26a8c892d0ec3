#include "estimators/rare/pivots.hpp"

#include <algorithm>

namespace layercut {

Pivots::Pivots(const FlowGraph& graph)
    : graph_(&graph),
      marks_(graph.node_count()),
      reached_by_(graph.node_count()),
      places_(graph.node_count()) {}

void Pivots::start(NodeId node) {
  marks_[node] = ++tick_;
  order_.assign(1, node);
}

template <class Passable>
void Pivots::spread(Side terminal, std::size_t first, Passable passable) {
  for (std::size_t i = first; i < order_.size(); ++i) {
    const auto links = graph_->around(order_[i]);
    work_ += links.size() + 1;
    for (const Link link : links) {
      const EdgeId edge = crossed_from(terminal, link);
      if (marks_[link.node] == tick_ || !passable(edge)) continue;
      marks_[link.node] = tick_;
      reached_by_[link.node] = edge;
      order_.push_back(link.node);
    }
  }
}

const std::vector<EdgeId>& Pivots::of(const LazyState& state) {
  found_.clear();
  start(graph_->source());
  spread(Side::kSource, 0, [&](EdgeId edge) { return state.works(edge); });
  if (marks_[graph_->sink()] == tick_) {
    find_bridges(state);
  } else {
    find_repairs(state);
  }
  return found_;
}

// The failed edges from what the source reaches to what reaches the sink.
void Pivots::find_repairs(const LazyState& state) {
  const std::uint64_t reached = tick_;
  start(graph_->sink());
  spread(Side::kSink, 0, [&](EdgeId edge) {
    if (marks_[graph_->tail(edge)] != reached) return state.works(edge);
    if (graph_->present(edge)) found_.push_back(edge);
    return false;
  });
}

// An edge of a path is on every path if nothing before it leads, off the path, to a node after it.
void Pivots::find_bridges(const LazyState& state) {
  path_.clear();
  for (NodeId node = graph_->sink(); node != graph_->source(); node = graph_->tail(path_.back()))
    path_.push_back(reached_by_[node]);
  std::reverse(path_.begin(), path_.end());
  for (std::uint32_t i = 0; i < path_.size(); ++i) places_[graph_->head(path_[i])] = i + 1;
  start(graph_->source());
  std::uint32_t farthest = 0;
  for (std::uint32_t i = 0; i < path_.size(); ++i) {
    spread(Side::kSource, order_.size() - 1, [&](EdgeId edge) {
      if (edge == path_[i] || !state.works(edge)) return false;
      farthest = std::max(farthest, places_[graph_->head(edge)]);
      return places_[graph_->head(edge)] == 0;
    });
    if (farthest <= i) found_.push_back(path_[i]);
    order_.push_back(graph_->head(path_[i]));
  }
  for (const EdgeId edge : path_) places_[graph_->head(edge)] = 0;
}

}  // namespace layercut
