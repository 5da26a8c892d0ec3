#include "edges/pivots.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace layercut {

Pivots::Pivots(const PresentEdges& edges) : edges_(&edges), sinks_(edges), to_sink_(edges, Side::kSink) {}

const std::vector<EdgeId>& Pivots::of(const EdgeStates& states) {
  const EdgeGraph& graph = edges_->graph();
  states_ = states;
  spent_ += graph.edge_count();
  sinks_.tree().plant(graph.source(), states_);
  found_.clear();
  lost_ = graph.sinks();
  std::erase_if(lost_, [&](NodeId sink) { return sinks_.tree().has(sink); });
  if (lost_.empty()) {
    find_bridges();
  } else {
    find_repairs();
  }
  return found_;
}

// The failed edges from what the source reaches to what reaches every lost sink.
void Pivots::find_repairs() {
  const EdgeGraph& graph = edges_->graph();
  ReachTree& reached = sinks_.tree();
  to_sink_.plant(lost_.back(), states_);
  for (const auto [head, edge] : edges_->all()) {
    if (to_sink_.has(head) && reached.has(graph.tail(edge))) found_.push_back(edge);
  }
  if (lost_.size() == 1) return;
  const auto set = [&](EdgeId edge, std::uint8_t state) {
    states_[edge] = state;
    reached.changed(edge, graph.tail(edge), graph.head(edge));
  };
  std::erase_if(found_, [&](EdgeId edge) {
    set(edge, 1);
    const bool mends_all =
        std::all_of(lost_.begin(), lost_.end(), [&](NodeId sink) { return reached.has(sink); });
    set(edge, 0);
    return !mends_all;
  });
}

// An edge that some sink cannot do without is on the tree's path to that sink.
void Pivots::find_bridges() {
  const EdgeGraph& graph = edges_->graph();
  std::vector<bool> seen(graph.node_count());
  seen[graph.source()] = true;
  for (NodeId node : graph.sinks()) {
    for (; !seen[node]; node = graph.tail(found_.back())) {
      seen[node] = true;
      found_.push_back(sinks_.tree().parent(node));
    }
  }
  std::erase_if(found_, [&](EdgeId edge) {
    if (!sinks_.try_failing(edge, states_)) return false;
    states_[edge] = 1;
    sinks_.tree().changed(edge, graph.tail(edge), graph.head(edge));
    return true;
  });
}

}  // namespace layercut
