#pragma once

#include <cstdint>
#include <vector>

#include "max_flow/sink_tree.hpp"

namespace layercut {

// Finds the edges whose state alone decides whether every sink is reached. The edges must outlive it.
class Pivots {
 public:
  explicit Pivots(const PresentEdges& edges);

  // The list lasts until the next call.
  const std::vector<EdgeId>& of(const EdgeStates& states);

  // Edges looked at so far.
  [[nodiscard]] std::uint64_t work() const { return work_ + sinks_.work() + to_sink_.work(); }

 private:
  void find_repairs();
  void find_bridges();

  const PresentEdges* edges_;
  SinkTree sinks_;
  ReachTree to_sink_;
  EdgeStates states_;
  std::vector<NodeId> lost_;
  std::vector<EdgeId> found_;
  std::uint64_t work_ = 0;
};

}  // namespace layercut
