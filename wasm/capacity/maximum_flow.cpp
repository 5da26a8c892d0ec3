#include "capacity/maximum_flow.hpp"

#include <algorithm>
#include <numeric>

namespace layercut {

MaximumFlow::MaximumFlow(const Problem& problem)
    : sources_(problem.criterion().sources),
      sink_(problem.network().sink()),
      offered_(problem.network().arc_count()),
      starts_(problem.network().node_count() + 1),
      levels_(problem.network().node_count(), kUnreached) {
  for (const Arc& arc : problem.network().arcs()) {
    directed_.push_back(arc.directed);
    heads_.insert(heads_.end(), {arc.to, arc.from});
  }
  for (const NodeId node : heads_) ++starts_[node + 1];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  untried_ = starts_;
  edges_.resize(heads_.size());
  room_.resize(heads_.size());
  for (std::uint32_t edge = 0; edge < heads_.size(); ++edge) edges_[untried_[heads_[edge ^ 1]]++] = edge;
}

// Returns whether the sink has one.
bool MaximumFlow::find_levels(std::span<const std::uint8_t> working) {
  for (const NodeId node : queue_) levels_[node] = kUnreached;
  queue_.clear();
  const auto visit = [&](NodeId node, std::uint32_t level) {
    if (levels_[node] != kUnreached || (!working.empty() && working[node] == 0)) return;
    levels_[node] = level;
    untried_[node] = starts_[node];
    queue_.push_back(node);
  };
  for (const NodeId source : sources_) visit(source, 0);
  for (std::size_t next = 0; next < queue_.size() && levels_[sink_] == kUnreached; ++next) {
    const NodeId node = queue_[next];
    work_ += starts_[node + 1] - starts_[node];
    for (std::uint32_t i = starts_[node]; i < starts_[node + 1]; ++i) {
      if (room_[edges_[i]] > 0) visit(heads_[edges_[i]], levels_[node] + 1);
    }
  }
  return levels_[sink_] != kUnreached;
}

// Along one path that climbs a level a step. Returns 0 if there is none left.
Units MaximumFlow::push_from(NodeId source, Units wanted) {
  path_.clear();
  for (NodeId node = source; node != sink_; ++work_) {
    if (untried_[node] == starts_[node + 1]) {
      if (path_.empty()) return 0;
      node = heads_[path_.back() ^ 1];
      path_.pop_back();
      ++untried_[node];
      continue;
    }
    const std::uint32_t edge = edges_[untried_[node]];
    if (room_[edge] > 0 && levels_[heads_[edge]] == levels_[node] + 1) {
      path_.push_back(edge);
      node = heads_[edge];
    } else {
      ++untried_[node];
    }
  }
  for (const std::uint32_t edge : path_) wanted = std::min(wanted, room_[edge]);
  for (const std::uint32_t edge : path_) {
    room_[edge] -= wanted;
    room_[edge ^ 1] += wanted;
  }
  return wanted;
}

Units MaximumFlow::solve(std::span<const Units> capacities, std::span<const std::uint8_t> working,
                         Units enough) {
  for (std::size_t arc = 0; arc < offered_.size(); ++arc) {
    room_[2 * arc] = offered_[arc] = capacities[arc];
    room_[2 * arc + 1] = directed_[arc] ? 0 : capacities[arc];
  }
  work_ += offered_.size();
  Units total = 0;
  while (total < enough && find_levels(working)) {
    for (const NodeId source : sources_) {
      for (Units pushed = levels_[source] == 0 ? 1 : 0; pushed > 0 && total < enough; total += pushed)
        pushed = push_from(source, enough - total);
    }
  }
  return total;
}

std::vector<ArcId> MaximumFlow::minimum_cut() const {
  std::vector<ArcId> cut;
  for (ArcId arc = 0; arc < offered_.size(); ++arc) {
    const bool to = on_source_side(heads_[2 * std::size_t{arc}]);
    const bool from = on_source_side(heads_[2 * std::size_t{arc} + 1]);
    if (from != to && (from || !directed_[arc])) cut.push_back(arc);
  }
  return cut;
}

}  // namespace layercut
