#pragma once

#include <cstdint>
#include <vector>

#include "edges/sink_tree.hpp"

namespace layercut {

// Finds the edges whose state alone decides whether every sink is reached. The edges must outlive it.
class Pivots {
 public:
  explicit Pivots(const PresentEdges& edges);

  // The list lasts until the next call.
  const std::vector<EdgeId>& of(const EdgeStates& states);

  // Edges looked at so far.
  [[nodiscard]] std::uint64_t spent() const { return spent_ + sinks_.spent() + to_sink_.spent(); }

 private:
  void find_repairs();
  void find_bridges();

  const PresentEdges* edges_;
  SinkTree sinks_;
  ReachTree to_sink_;
  EdgeStates states_;
  std::vector<NodeId> lost_;
  std::vector<EdgeId> found_;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
