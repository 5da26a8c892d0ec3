#pragma once

#include <cstdint>
#include <vector>

#include "estimators/rare/lazy_state.hpp"
#include "exact/flow_graph.hpp"

namespace layercut {

// Finds, in linear time, the edges whose state alone decides whether the source reaches the sink.
// The graph must outlive it.
class Pivots {
 public:
  explicit Pivots(const FlowGraph& graph);

  // The list lasts until the next call.
  const std::vector<EdgeId>& of(const LazyState& state);
  // Edges looked at so far.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  // Marks with `tick_` what the nodes of `order_`, from `first` on, are joined to by edges with
  // `passable(edge)`.
  template <class Passable>
  void spread(Side terminal, std::size_t first, Passable passable);
  void start(NodeId node);
  void find_repairs(const LazyState& state);
  void find_bridges(const LazyState& state);

  const FlowGraph* graph_;
  std::vector<std::uint64_t> marks_;
  std::vector<EdgeId> reached_by_;
  std::vector<NodeId> order_;
  std::vector<EdgeId> path_;
  // One more than an edge's place on the path, by its head; otherwise 0.
  std::vector<std::uint32_t> places_;
  std::vector<EdgeId> found_;
  std::uint64_t tick_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace layercut
