#pragma once

#include <cstdint>
#include <vector>

#include "importance/part_scores.hpp"
#include "network/problem.hpp"

namespace layercut {

// For each part, the chance that the system is down and that mending this part alone would restore it. A
// mended member stays out while one of its risks has struck. It counts ordinary states, kLanes at a time, for
// an `effort` above 0. The problem must have one sink and no demand.
ByPart<Measured> sample_repairs(const Problem& problem, std::uint64_t seed, double effort);

}  // namespace layercut
