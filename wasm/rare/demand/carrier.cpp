#include "rare/demand/carrier.hpp"

#include <algorithm>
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
  spent_ += states.size();
}

// What flows into a node flows out of it, so a walk along the flow ends only at a terminal or where it has
// been.
std::deque<EdgeId> Carrier::way_through(EdgeId edge) {
  std::deque<EdgeId> way{edge};
  reached_.clear();
  reached_.add(graph_->tail(edge));
  const auto onward = [&](NodeId node, Side from) {
    const auto links = graph_->around(node);
    const auto link = std::find_if(links.begin(), links.end(),
                                   [&](Link each) { return carried(crossed_from(from, each)) > 0; });
    spent_ += link - links.begin() + 1;
    return crossed_from(from, *link);
  };
  for (NodeId node = graph_->head(edge); node != graph_->sink(); node = graph_->head(way.back())) {
    if (reached_.has(node)) {
      while (graph_->tail(way.front()) != node) way.pop_front();
      return way;
    }
    reached_.add(node);
    way.push_back(onward(node, Side::kSource));
  }
  for (NodeId node = graph_->tail(edge); node != graph_->source(); reached_.add(node)) {
    way.push_front(onward(node, Side::kSink));
    node = graph_->tail(way.front());
    if (!reached_.has(node)) continue;
    while (graph_->head(way.back()) != node) way.pop_back();
    break;
  }
  return way;
}

void Carrier::resize(EdgeId edge) {
  const Units more = ladders_->capacity(edge, *states_) - capacities_[edge];
  if (more == 0) return;
  capacities_[edge] += more;
  flow_.widen(edge, more);
  while (flow_.room(edge) < 0) {
    const std::deque<EdgeId> way = way_through(edge);
    Units amount = carried(way.front());
    for (const EdgeId each : way) amount = std::min(amount, carried(each));
    flow_.withdraw(way, std::min(amount, -flow_.room(edge)));
  }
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

bool Carrier::works() {
  const std::optional<bool> known = proven();
  return known ? *known : search();
}

bool Carrier::decides(SwitchId rung) {
  const bool before = works();
  const std::uint8_t state = (*states_)[rung];
  if ((state != 0) != before) return false;
  set(rung, state ^ 1U);
  const bool after = works();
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
    spent_ += links.size() / 2 + 1;
    for (const Link link : links) {
      if (reached_.has(link.node) || !flow_.has_room(link.arc)) continue;
      reached_.add(link.node);
      queue.push_back(link.node);
    }
  }
  return key_of(nearest_.of(reached_));
}

}  // namespace layercut
