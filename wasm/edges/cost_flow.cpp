#include "edges/cost_flow.hpp"

#include <algorithm>

namespace layercut {

CostFlow::CostFlow(const EdgeGraph& graph) : CostFlow(graph, std::vector<Cost>(graph.edge_count())) {
  least_room_ = kLeastRoom;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) room_[edge] = graph.cost(edge);
}

CostFlow::CostFlow(const EdgeGraph& graph, std::vector<Cost> capacities)
    : graph_(&graph),
      room_(std::move(capacities)),
      sides_(graph.node_count(), Side::kUndecided),
      stamps_(graph.node_count()),
      reached_by_(graph.node_count()) {
  place(graph.source(), Side::kSource);
}

void CostFlow::place(NodeId node, Side side) {
  sides_[node] = side;
  front(side).placed.push_back(node);
  for (const Link link : graph_->around(node)) {
    if (sides_[link.node] == opposite(side))
      state_.paid = std::min(state_.paid + graph_->cost(crossed_from(side, link)), kNeverFails);
  }
  spent_ += graph_->around(node).size();
}

template <Side from, class Passable>
bool CostFlow::advance(Passable passable) {
  Front& own = front(from);
  const std::uint64_t other_stamp = front(opposite(from)).stamp;
  const NodeId node = own.next < own.queue.size() ? own.queue[own.next++] : own.placed[--own.unused_placed];
  const auto links = graph_->around(node);
  own.spent += links.size() + 1;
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
bool CostFlow::search(std::uint64_t effort, Passable passable) {
  for (Front& each : fronts_) {
    each.queue.clear();
    each.unused_placed = each.placed.size();
    each.next = each.spent = 0;
    each.stamp = ++tick_;
  }
  const Front& forward = front(Side::kSource);
  const Front& backward = front(Side::kSink);
  bool found = false;
  while (!found && !forward.exhausted() && !backward.exhausted() && forward.spent + backward.spent < effort)
    found =
        forward.spent < backward.spent ? advance<Side::kSource>(passable) : advance<Side::kSink>(passable);
  spent_ += forward.spent + backward.spent;
  return found;
}

void CostFlow::trace(EdgeId meeting) {
  path_.assign(1, meeting);
  while (sides_[graph_->tail(path_.back())] == Side::kUndecided)
    path_.push_back(reached_by_[graph_->tail(path_.back())]);
  std::reverse(path_.begin(), path_.end());
  while (sides_[graph_->head(path_.back())] == Side::kUndecided)
    path_.push_back(reached_by_[graph_->head(path_.back())]);
}

void CostFlow::shift(EdgeId edge, Cost amount) {
  room_[edge] -= amount;
  room_[edge ^ 1] += amount;
}

void CostFlow::withdraw(const std::deque<EdgeId>& edges, Cost amount) {
  for (const EdgeId edge : edges) {
    shift(edge, -amount);
    pushes_.push_back({edge, -amount});
  }
  if (graph_->tail(edges.front()) != graph_->head(edges.back())) state_.value -= amount;
}

void CostFlow::augment(Effort effort) {
  const std::uint64_t start = spent_;
  while (!unbreakable() && value() < effort.enough && spent_ - start < effort.all &&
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

std::vector<NodeId> CostFlow::undecided_path() {
  const auto passable = [this](EdgeId edge) {
    return graph_->present(edge) &&
           (sides_[graph_->head(edge)] == Side::kUndecided || sides_[graph_->tail(edge)] == Side::kUndecided);
  };
  if (!search(std::numeric_limits<std::uint64_t>::max(), passable)) return {};
  std::vector<NodeId> nodes(path_.size() - 1);
  for (std::size_t i = 0; i < nodes.size(); ++i) nodes[i] = graph_->head(path_[i]);
  return nodes;
}

CostFlow::Mark CostFlow::mark() const {
  return {value(), paid(), pushes_.size(), {fronts_[0].placed.size(), fronts_[1].placed.size()}};
}

void CostFlow::undo(const Mark& mark) {
  for (; pushes_.size() > mark.pushes; pushes_.pop_back()) shift(pushes_.back().edge, -pushes_.back().amount);
  for (std::size_t i = 0; i < fronts_.size(); ++i) {
    for (auto& placed = fronts_[i].placed; placed.size() > mark.placed[i]; placed.pop_back())
      sides_[placed.back()] = Side::kUndecided;
  }
  state_ = mark;
}

}  // namespace layercut
