#include "cuts/cut_walk.hpp"

#include <algorithm>

namespace layercut {
namespace {

// Edges that the first flow, or the bounds of one fork, may look at. Past it the bounds are only weaker.
constexpr std::uint64_t kMostEffort = 10'000'000;
// A branch that is e^36 times less likely than its fork needs no sharper bound.
constexpr Cost kFarBehind = 36 * kCostPerNat;
// Searches that may sharpen one bound. More would rank the branches better, and grow fewer of them.
constexpr std::uint64_t kSearchesABound = 64;

}  // namespace

CutWalk::CutWalk(const EdgeGraph& graph)
    : graph_(&graph), flow_(graph), to_sink_(graph, Side::kSink), sink_places_(graph.node_count()) {
  for (std::uint32_t i = 0; i < graph.sinks().size(); ++i) sink_places_[graph.sinks()[i]] = i;
  if (graph.sinks().size() == 1) flow_.place(graph.sink(), Side::kSink);
  flow_.augment({kMostEffort, kMostEffort});
  root_ = flow_.mark();
}

void CutWalk::take(std::span<const NodeId> path, std::uint32_t index) {
  for (const NodeId node : path.first(index)) flow_.place(node, Side::kSource);
  if (index < path.size()) flow_.place(path[index], Side::kSink);
}

// A node of the sink's side that no path can enter, and that has no neighbour ahead on its side yet, is an
// island as far as the flow knows. A failed node is one. Deciding a neighbour makes the flow pay for the
// rest.
std::optional<NodeId> CutWalk::way_out(NodeId node) const {
  std::optional<NodeId> way;
  for (const Link link : graph_->around(node)) {
    const Side side = flow_.side(link.node);
    if (side == Side::kUndecided && graph_->present(link.arc ^ 1)) return std::nullopt;
    if (!graph_->present(link.arc)) continue;
    if (side == Side::kSink) return std::nullopt;
    if (side == Side::kUndecided && !way) way = link.node;
  }
  return way;
}

std::optional<std::vector<NodeId>> CutWalk::fork() {
  if (flow_.placed(Side::kSink).empty()) return graph_->sinks();
  const auto inner = std::span(flow_.placed(Side::kSink)).subspan(1);
  to_sink_.forget(flow_.placed(Side::kSink).front());
  for (const NodeId node : flow_.placed(Side::kSource)) to_sink_.block(node);
  for (const NodeId node : inner) {
    if (!to_sink_.joined(node, any_edge)) return std::nullopt;
  }
  for (const NodeId node : inner) {
    if (const auto way = way_out(node)) return std::vector{*way};
  }
  return flow_.undecided_path();
}

std::vector<Branch> CutWalk::branches(std::span<const NodeId> path, Cost least, std::uint64_t effort) {
  flow_.augment({effort, effort * kSearchesABound});
  const CostFlow::Mark here = flow_.mark();
  const CostFlow::Effort probe{effort, effort * kSearchesABound, std::max(least, flow_.value()) + kFarBehind};
  const std::uint64_t end = flow_.spent() + kMostEffort;
  const auto sharpen = [&] {
    if (flow_.spent() < end) flow_.augment(probe);
  };
  std::vector<Branch> found;
  const auto note = [&](std::uint32_t index) {
    const Cost bound = std::max({least, flow_.value(), flow_.paid()});
    if (bound < kNeverFails / 2) found.push_back({index, bound, bound - flow_.paid()});
  };
  for (std::uint32_t index = 0; index < path.size(); ++index) {
    const CostFlow::Mark before = flow_.mark();
    flow_.place(path[index], Side::kSink);
    sharpen();
    note(index);
    flow_.undo(before);
    flow_.place(path[index], Side::kSource);
    sharpen();
  }
  if (!flow_.placed(Side::kSink).empty()) note(static_cast<std::uint32_t>(path.size()));
  flow_.undo(here);
  return found;
}

EdgeCut CutWalk::cut() const {
  EdgeCut cut{{}, 0, sink_places_[flow_.placed(Side::kSink).front()]};
  for (const NodeId node : flow_.placed(Side::kSink)) {
    for (const Link link : graph_->around(node)) {
      const EdgeId edge = link.arc ^ 1;
      if (flow_.side(link.node) != Side::kSource || !graph_->present(edge)) continue;
      cut.edges.push_back(edge);
      cut.surprise += surprise(graph_->probability(edge).fails, graph_->probability(edge).works);
    }
  }
  return cut;
}

}  // namespace layercut
