#pragma once

#include <cstdint>
#include <vector>

#include "sampling/lanes.hpp"
#include "sampling/search_graph.hpp"

namespace layercut {

// The verdict of one lane, searched from both terminals in turn until they meet or either runs dry. A failure
// near one terminal therefore costs a few nodes, not a flood of the whole network from the other.
class LoneSearch {
 public:
  // The graph must outlive this.
  explicit LoneSearch(const SearchGraph& graph);

  // For a lone sink. `reached` holds, for each node, lanes in which the source is known to reach it.
  bool connected(std::uint32_t lane, const Lanes* arcs, const Lanes* reached);

  // For several sinks: adds to `reached` all that the source reaches in this lane.
  void flood(std::uint32_t lane, const Lanes* arcs, Lanes* reached);

  // The arcs that the last search looked at.
  [[nodiscard]] std::size_t steps_taken() const { return steps_taken_; }

 private:
  std::uint32_t fresh_mark();

  const SearchGraph* graph_;
  // Which search, and which side of it, met each node last.
  std::vector<std::uint32_t> marks_;
  std::uint32_t last_mark_ = 0;
  std::vector<std::uint32_t> forward_stack_;
  std::vector<std::uint32_t> backward_stack_;
  std::size_t steps_taken_ = 0;
};

}  // namespace layercut
