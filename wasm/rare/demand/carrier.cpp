#include "rare/demand/carrier.hpp"

#include <cstddef>
#include <limits>

namespace layercut {

Carrier::Carrier(const Ladders& ladders, const PresentEdges& edges)
    : ladders_(&ladders),
      graph_(&edges.graph()),
      demand_(ladders.levels().demand()),
      capacities_(graph_->edge_count()),
      flow_(*graph_, capacities_),
      enclosed_{std::vector<std::uint64_t>(graph_->node_count())},
      reached_(enclosed_),
      nearest_(edges) {
  flow_.place(graph_->sink(), Side::kSink);
  no_flow_ = flow_.mark();
}

void Carrier::load(EdgeStates& states) {
  states_ = &states;
  flow_.undo(no_flow_);
  cut_carries_.reset();
  for (EdgeId edge = 0; edge < graph_->edge_count(); ++edge) resize(edge);
  work_ += states.size();
}

void Carrier::resize(EdgeId edge) {
  const Units more = ladders_->capacity(edge, *states_) - capacities_[edge];
  if (more == 0) return;
  capacities_[edge] += more;
  flow_.widen(edge, more);
  if (flow_.room(edge) < 0) flow_.undo(no_flow_);
  const bool leaves = enclosed_.has(graph_->tail(edge));
  if (cut_carries_ && leaves != enclosed_.has(graph_->head(edge)) && leaves == (side_ == Side::kSource))
    *cut_carries_ += more;
  // Long before the sum could overflow.
  if (cut_carries_ > kNeverFails) cut_carries_.reset();
}

void Carrier::set(SwitchId rung, std::uint8_t state) {
  if ((*states_)[rung] == state) return;
  (*states_)[rung] = state;
  resize(ladders_->edge_of(rung));
}

std::optional<bool> Carrier::proven() const {
  if (flow_.value() >= demand_) return true;
  if (cut_carries_ && *cut_carries_ < demand_) return false;
  return std::nullopt;
}

bool Carrier::search() {
  constexpr auto kUnlimited = std::numeric_limits<std::uint64_t>::max();
  flow_.augment({kUnlimited, kUnlimited, demand_});
  if (flow_.value() >= demand_) return true;
  const auto [side, nodes] = flow_.enclosed();
  side_ = side;
  enclosed_.clear();
  enclosed_.add(terminal_node(*graph_, side));
  for (const NodeId node : nodes) enclosed_.add(node);
  cut_carries_ = flow_.value();
  return false;
}

bool Carrier::meets_demand() {
  const std::optional<bool> known = proven();
  return known ? *known : search();
}

bool Carrier::decides(SwitchId rung) {
  const bool before = meets_demand();
  const std::uint8_t state = (*states_)[rung];
  if ((state != 0) != before) return false;
  const Flow::Mark mark = flow_.mark();
  set(rung, state ^ 1U);
  const bool after = meets_demand();
  // What was added to the flow may need the room that is now taken back.
  if (!before && after) flow_.undo(mark);
  set(rung, state);
  return after != before;
}

std::uint64_t Carrier::witness() {
  if (search()) return 0;
  reached_.clear();
  reached_.add(graph_->source());
  std::vector<NodeId> queue{graph_->source()};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const auto links = graph_->around(queue[i]);
    work_ += links.size() / 2 + 1;
    for (const Link link : links) {
      if (reached_.has(link.node) || !flow_.has_room(link.arc)) continue;
      reached_.add(link.node);
      queue.push_back(link.node);
    }
  }
  return key_of(nearest_.of(reached_));
}

}  // namespace layercut
