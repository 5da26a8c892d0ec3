#pragma once

#include <cstdint>

#include "bounds/disjoint_paths.hpp"

namespace layercut {

// A lower bound for several sinks. All are reached if each is reached from the source or from an earlier
// sink. Those events can only help one another (Harris's inequality), so the product of their chances is a
// bound, and each is bounded by disjoint paths. It is 0 where `effort` edges are too few for a path to each.
// Every sink must be within reach. The graph is of the network's parts failing alone.
DisjointPaths bound_sink_by_sink(const Network& network, const EdgeGraph& graph, std::uint64_t effort);

}  // namespace layercut
