#include "capacity/maximum_flow.hpp"

#include <algorithm>

namespace layercut {

FlowState extreme_state(const Problem& problem, const WholeCapacities& whole, bool best) {
  const Network& network = problem.network();
  return by_part(network.parts(), [&](Part part) -> Units {
    const Probability own = network.probability(part);
    if (best ? own.works == 0 : own.fails > 0) return 0;
    const auto arc = network.parts().as_arc(part);
    if (!arc) return 1;
    return best ? whole.of(*arc).back() : whole.of(*arc)[1];
  });
}

MaximumFlow::MaximumFlow(const Problem& problem)
    : sources_(problem.terminals().sources),
      sink_(problem.network().sink()),
      risks_(problem.network().risks()),
      offered_(problem.network().arc_count()),
      untried_(problem.network().node_count()),
      levels_(problem.network().node_count(), kUnreached) {
  for (const Arc& arc : problem.network().arcs()) {
    directed_.push_back(arc.directed);
    heads_.insert(heads_.end(), {arc.to, arc.from});
  }
  room_.resize(heads_.size());
  edges_ = {levels_.size(), [&](auto add) {
              for (std::uint32_t edge = 0; edge < heads_.size(); ++edge) add(heads_[edge ^ 1], edge);
            }};
}

// Returns whether the sink has one.
bool MaximumFlow::find_levels(std::span<const Units> nodes) {
  for (const NodeId node : queue_) levels_[node] = kUnreached;
  queue_.clear();
  const auto visit = [&](NodeId node, std::uint32_t level) {
    if (levels_[node] != kUnreached || nodes[node] == 0) return;
    levels_[node] = level;
    untried_[node] = edges_.starts()[node];
    queue_.push_back(node);
  };
  for (const NodeId source : sources_) visit(source, 0);
  for (std::size_t next = 0; next < queue_.size() && levels_[sink_] == kUnreached; ++next) {
    const NodeId node = queue_[next];
    spent_ += edges_.of(node).size();
    for (const std::uint32_t edge : edges_.of(node)) {
      if (room_[edge] > 0) visit(heads_[edge], levels_[node] + 1);
    }
  }
  return levels_[sink_] != kUnreached;
}

// Along one path that climbs a level a step. Returns 0 if there is none left.
Units MaximumFlow::push_from(NodeId source, Units wanted) {
  path_.clear();
  for (NodeId node = source; node != sink_; ++spent_) {
    if (untried_[node] == edges_.starts()[node + 1]) {
      if (path_.empty()) return 0;
      node = heads_[path_.back() ^ 1];
      path_.pop_back();
      ++untried_[node];
      continue;
    }
    const std::uint32_t edge = edges_.all()[untried_[node]];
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

const FlowState& MaximumFlow::without_struck(const FlowState& state) {
  unstruck_ = state;
  spent_ += risks_.size();
  for (RiskId risk = 0; risk < risks_.size(); ++risk) {
    if (state.risks()[risk] != 0) continue;
    for (const ArcId arc : risks_[risk].arcs) unstruck_.arc(arc) = 0;
    for (const NodeId node : risks_[risk].nodes) unstruck_.node(node) = 0;
  }
  return unstruck_;
}

Units MaximumFlow::solve(const FlowState& own, Units enough) {
  const FlowState& state = risks_.empty() ? own : without_struck(own);
  const std::span<const Units> capacities = state.arcs();
  for (std::size_t arc = 0; arc < offered_.size(); ++arc) {
    room_[2 * arc] = offered_[arc] = capacities[arc];
    room_[2 * arc + 1] = directed_[arc] ? 0 : capacities[arc];
  }
  spent_ += offered_.size();
  Units total = 0;
  while (total < enough && find_levels(state.nodes())) {
    for (const NodeId source : sources_) {
      for (Units pushed = levels_[source] == 0 ? 1 : 0; pushed > 0 && total < enough; total += pushed)
        pushed = push_from(source, enough - total);
    }
  }
  return total;
}

ByPart<std::uint8_t> MaximumFlow::carriers() const {
  ByPart<std::uint8_t> used(Parts(offered_.size(), levels_.size(), risks_.size()));
  for (ArcId arc = 0; arc < offered_.size(); ++arc) {
    if (flow(arc) != 0)
      used.arc(arc) = used.node(heads_[2 * std::size_t{arc}]) = used.node(heads_[2 * std::size_t{arc} + 1]) =
          1;
  }
  for (RiskId risk = 0; risk < risks_.size(); ++risk) {
    for (const ArcId arc : risks_[risk].arcs) used.risk(risk) |= used.arc(arc);
    for (const NodeId node : risks_[risk].nodes) used.risk(risk) |= used.node(node);
  }
  return used;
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
