#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "max_flow/flow_graph.hpp"
#include "sampling/random.hpp"

namespace layercut {

// A random state of the edges, of which only those that a search asks about are ever drawn. An edge's random
// number is a hash of the trial's key, so asking twice gives the same answer and nothing needs clearing.
class LazyState {
 public:
  explicit LazyState(const FlowGraph& graph) : thresholds_(graph.edge_count()) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge)
      thresholds_[edge] = threshold(graph.probability(edge).fails);
  }

  void redraw(Random& random) { key_ = random.bits(); }

  // The trial's `index`-th random number. The edges use those below their count.
  [[nodiscard]] std::uint64_t bits(std::uint64_t index) const {
    return scramble(key_ + index * 0x9e3779b97f4a7c15U);
  }
  [[nodiscard]] bool works(EdgeId edge) const { return bits(edge) >= thresholds_[edge]; }

  // Random bits fall below this with the given chance.
  static std::uint64_t threshold(double chance) {
    return chance < 1 ? static_cast<std::uint64_t>(chance * 0x1p64)
                      : std::numeric_limits<std::uint64_t>::max();
  }

 private:
  std::vector<std::uint64_t> thresholds_;
  std::uint64_t key_ = 0;
};

}  // namespace layercut
