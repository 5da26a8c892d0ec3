#pragma once

#include <cstdint>
#include <unordered_set>

#include "cuts/cut_walk.hpp"
#include "sampling/random.hpp"

namespace layercut {

// What shows that a state has its outcome: the failed cut nearest the source, or the likeliest working path.
// A state has exactly one, so the states can be shared out among kinds of trial by their witnesses.
struct Witness {
  // -ln of its chance.
  Cost cost = 0;
  // Tells one cut from another.
  std::uint64_t key = 0;
};

inline Witness witness_of(const FlowGraph& graph, const EdgeCut& cut) {
  Witness witness{0, derive(1, cut.sink)};
  for (const EdgeId edge : cut.edges) {
    witness.cost += graph.cost(edge);
    witness.key += derive(0, edge);
  }
  return witness;
}

// The witnesses that are drawn directly, and so are not for annealing to count.
struct Covered {
  std::unordered_set<std::uint64_t> listed;
  Cost below = 0;

  [[nodiscard]] bool none() const { return listed.empty() && below <= 0; }
  [[nodiscard]] bool holds(Witness witness) const {
    return witness.cost < below || listed.contains(witness.key);
  }
};

}  // namespace layercut
