#include "max_flow/flow.hpp"

#include <algorithm>

namespace layercut {

Flow::Flow(const FlowGraph& graph) : Flow(graph, std::vector<Cost>(graph.edge_count())) {
  least_room_ = kLeastRoom;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) room_[edge] = graph.cost(edge);
}

Flow::Flow(const FlowGraph& graph, std::vector<Cost> capacities)
    : graph_(&graph),
      room_(std::move(capacities)),
      sides_(graph.node_count(), Side::kUndecided),
      stamps_(graph.node_count()),
      reached_by_(graph.node_count()) {
  place(graph.source(), Side::kSource);
}

void Flow::place(NodeId node, Side side) {
  sides_[node] = side;
  front(side).placed.push_back(node);
  for (const Link link : graph_->around(node)) {
    if (sides_[link.node] == opposite(side))
      state_.paid = std::min(state_.paid + graph_->cost(crossed_from(side, link)), kNeverFails);
  }
  work_ += graph_->around(node).size();
}

template <Side from, class Passable>
bool Flow::advance(Passable passable) {
  Front& own = front(from);
  const std::uint64_t other_stamp = front(opposite(from)).stamp;
  const NodeId node = own.next < own.queue.size() ? own.queue[own.next++] : own.placed[--own.unused_placed];
  const auto links = graph_->around(node);
  own.work += links.size() + 1;
  for (const Link link : links) {
    const EdgeId edge = crossed_from(from, link);
    if (stamps_[link.node] == own.stamp || sides_[link.node] == from || !passable(edge)) continue;
    if (stamps_[link.node] == other_stamp || sides_[link.node] == opposite(from)) {
      trace(edge);
      return true;
    }
    stamps_[link.node] = own.stamp;
    reached_by_[link.node] = edge;
    own.queue.push_back(link.node);
  }
  return false;
}

template <class Passable>
bool Flow::search(std::uint64_t effort, Passable passable) {
  for (Front& each : fronts_) {
    each.queue.clear();
    each.unused_placed = each.placed.size();
    each.next = each.work = 0;
    each.stamp = ++tick_;
  }
  const Front& forward = front(Side::kSource);
  const Front& backward = front(Side::kSink);
  bool found = false;
  while (!found && !forward.spent() && !backward.spent() && forward.work + backward.work < effort)
    found = forward.work < backward.work ? advance<Side::kSource>(passable) : advance<Side::kSink>(passable);
  work_ += forward.work + backward.work;
  return found;
}

void Flow::trace(EdgeId meeting) {
  path_.assign(1, meeting);
  while (sides_[graph_->tail(path_.back())] == Side::kUndecided)
    path_.push_back(reached_by_[graph_->tail(path_.back())]);
  std::reverse(path_.begin(), path_.end());
  while (sides_[graph_->head(path_.back())] == Side::kUndecided)
    path_.push_back(reached_by_[graph_->head(path_.back())]);
}

void Flow::shift(EdgeId edge, Cost amount) {
  room_[edge] -= amount;
  room_[edge ^ 1] += amount;
}

void Flow::withdraw(const std::deque<EdgeId>& edges, Cost amount) {
  for (const EdgeId edge : edges) {
    shift(edge, -amount);
    pushes_.push_back({edge, -amount});
  }
  if (graph_->tail(edges.front()) != graph_->head(edges.back())) state_.value -= amount;
}

void Flow::augment(Effort effort) {
  const std::uint64_t start = work_;
  while (!unbreakable() && value() < effort.enough && work_ - start < effort.all &&
         search(effort.each, [this](EdgeId edge) { return has_room(edge); })) {
    Cost amount = kNeverFails;
    for (const EdgeId edge : path_) amount = std::min(amount, room_[edge]);
    for (const EdgeId edge : path_) {
      shift(edge, amount);
      pushes_.push_back({edge, amount});
    }
    state_.value += amount;
  }
}

std::vector<NodeId> Flow::undecided_path() {
  const auto passable = [this](EdgeId edge) {
    return graph_->present(edge) &&
           (sides_[graph_->head(edge)] == Side::kUndecided || sides_[graph_->tail(edge)] == Side::kUndecided);
  };
  if (!search(std::numeric_limits<std::uint64_t>::max(), passable)) return {};
  std::vector<NodeId> nodes(path_.size() - 1);
  for (std::size_t i = 0; i < nodes.size(); ++i) nodes[i] = graph_->head(path_[i]);
  return nodes;
}

Flow::Mark Flow::mark() const {
  return {value(), paid(), pushes_.size(), {fronts_[0].placed.size(), fronts_[1].placed.size()}};
}

void Flow::undo(const Mark& mark) {
  for (; pushes_.size() > mark.pushes; pushes_.pop_back()) shift(pushes_.back().edge, -pushes_.back().amount);
  for (std::size_t i = 0; i < fronts_.size(); ++i) {
    for (auto& placed = fronts_[i].placed; placed.size() > mark.placed[i]; placed.pop_back())
      sides_[placed.back()] = Side::kUndecided;
  }
  state_ = mark;
}

}  // namespace layercut
