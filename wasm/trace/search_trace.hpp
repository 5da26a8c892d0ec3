#pragma once

#include <cstddef>
#include <vector>

#include "network/network.hpp"
#include "network/state_vector.hpp"

namespace layercut {

struct TracedLayer {
  // In node order.
  std::vector<NodeId> nodes;
  // The working arcs that lead into this layer from the one before, in arc order.
  std::vector<ArcId> arcs;
};

// What PLSA did with one vector, and the evidence for its verdict.
struct SearchTrace {
  // The last holds the sink, or is empty.
  std::vector<TracedLayer> layers;
  bool connected = false;
  // If connected: a shortest working path, from the source.
  std::vector<ArcId> path;
  // If not: the failed coordinates that stop the search from going on, in order. A risk that has
  // struck stands for its members.
  std::vector<std::size_t> blocking;
};

SearchTrace trace_search(const Network& network, const StateVector& x);

// Vectors to practise PLSA on, always the same: `count` different ones, or all where there are no more.
std::vector<StateVector> practice_vectors(std::size_t length, std::size_t count);

}  // namespace layercut
