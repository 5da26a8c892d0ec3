#pragma once

#include <cstdint>
#include <vector>

#include "decisions/gains.hpp"
#include "estimators/node_reach.hpp"

namespace layercut {

// Each node's own chance of working and being reached from some source; sinks and capacities play no part. It
// is exact, with no samples, where solving for every node fits `seconds` of work, and is estimated otherwise.
NodeReach reach_of_nodes(const Problem& problem, std::uint64_t seed, double seconds,
                         const Progress& progress = {});

// The nodes that are ever cut off, the likeliest first. A place's `part` is a node.
std::vector<Place> weakest_nodes(const NodeReach& reach);

}  // namespace layercut
