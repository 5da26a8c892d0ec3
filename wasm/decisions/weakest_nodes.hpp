#pragma once

#include <cstdint>
#include <vector>

#include "decisions/gains.hpp"
#include "decisions/node_reach.hpp"

namespace layercut {

// Each node's own chance of working and being reached from some source; sinks and capacities play no part. It
// is exact, with no samples, where solving for every node fits `seconds` of effort, and is estimated
// otherwise.
NodeReach reach_of_nodes(const Problem& problem, std::uint64_t seed, double seconds,
                         const Progress& progress = {});

// The nodes that are ever cut off, the likeliest first.
std::vector<Place> weakest_nodes(const NodeReach& reach);

}  // namespace layercut
