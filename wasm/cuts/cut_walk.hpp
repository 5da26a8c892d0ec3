#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <unordered_set>
#include <vector>

#include "edges/cost_flow.hpp"
#include "edges/reach.hpp"
#include "sampling/random.hpp"

namespace layercut {

struct EdgeCut {
  std::vector<EdgeId> edges;
  // -ln of the chance that they all fail.
  double surprise = 0;
  // The first of the graph's sinks that lies beyond it, by its place among them.
  std::uint32_t sink = 0;
};

using CutKeys = std::unordered_set<std::uint64_t>;

// Tells one cut from another.
inline std::uint64_t key_of(const EdgeCut& cut) {
  std::uint64_t key = derive(1, cut.sink);
  for (const EdgeId edge : cut.edges) key += derive(0, edge);
  return key;
}

// Whether the source reaches the tail of each of the cut's edges, and every earlier sink, without crossing
// the cut.
template <class Works>
bool reaches_tails(const EdgeGraph& graph, const EdgeCut& cut, Reach& from_source, Works works) {
  from_source.forget();
  for (const EdgeId edge : cut.edges) from_source.block(graph.head(edge));
  return std::all_of(cut.edges.begin(), cut.edges.end(),
                     [&](EdgeId edge) { return from_source.joined(graph.tail(edge), works); }) &&
         from_source.all_joined({graph.sinks().data(), cut.sink}, works);
}

// One way on from a fork: the first `index` nodes of its path are on the source's side, and the next, if
// there is one, is on the sink's.
struct Branch {
  std::uint32_t index;
  // No cut down this branch costs less.
  Cost least;
  // The part of that which lies on edges that are still to be chosen.
  Cost owed;
};

// A position in a tree that has every minimal cut at exactly one leaf. A cut's sink side is the set of nodes
// that reach the sink without it. Each fork takes a path of undecided nodes between the two sides, and asks
// which of them is the first on the sink's side. A leaf is a minimal cut if the source reaches all its tails.
// With several sinks, the first fork asks the same of them.
class CutWalk {
 public:
  explicit CutWalk(const EdgeGraph& graph);

  void restart() { flow_.undo(root_); }
  void take(std::span<const NodeId> path, std::uint32_t index);

  // The path of the fork here; empty at a leaf; nothing at a dead end.
  std::optional<std::vector<NodeId>> fork();
  // The fork's branches that can fail, none with a bound below `least`. A search that sharpens a bound may
  // look at `effort` edges. The position stays.
  std::vector<Branch> branches(std::span<const NodeId> path, Cost least, std::uint64_t effort);
  // The cut at a leaf.
  [[nodiscard]] EdgeCut cut() const;

  [[nodiscard]] std::uint64_t spent() const { return flow_.spent() + to_sink_.spent(); }

 private:
  [[nodiscard]] std::optional<NodeId> way_out(NodeId node) const;

  const EdgeGraph* graph_;
  CostFlow flow_;
  CostFlow::Mark root_;
  Reach to_sink_;
  // By node.
  std::vector<std::uint32_t> sink_places_;
};

}  // namespace layercut
