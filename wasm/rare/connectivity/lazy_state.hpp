#pragma once

#include <cstdint>
#include <vector>

#include "rare/trials.hpp"

namespace layercut {

// A random state of the edges, of which only those that a search asks about are ever drawn. An edge's random
// number is a hash of the trial's key, so asking twice gives the same answer and nothing needs clearing.
class LazyState {
 public:
  explicit LazyState(const EdgeGraph& graph) : thresholds_(graph.edge_count()) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge)
      thresholds_[edge] = threshold_of(graph.probability(edge).fails);
  }

  void redraw(Random& random) { key_ = random.bits(); }

  // The trial's `index`-th random number. The edges use those below their count.
  [[nodiscard]] std::uint64_t bits(std::uint64_t index) const {
    return scramble(key_ + index * 0x9e3779b97f4a7c15U);
  }
  [[nodiscard]] bool works(EdgeId edge) const { return bits(edge) >= thresholds_[edge]; }

 private:
  std::vector<std::uint64_t> thresholds_;
  std::uint64_t key_ = 0;
};

// Tells a listener, if there is one, of a state that is known through `works(edge)`. Returns the score.
template <class Works>
double scored(double score, const EdgeGraph& graph, Works works, const StateListener& listener) {
  if (!listener) return score;
  EdgeStates states(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge)
    states[edge] = graph.present(edge) && works(edge) ? 1 : 0;
  listener(score, states);
  return score;
}

}  // namespace layercut
