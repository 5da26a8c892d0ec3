#pragma once

#include <cstdint>
#include <vector>

#include "importance/part_scores.hpp"
#include "network/problem.hpp"

namespace layercut {

// For each coordinate, the chance that the system is down and that mending this part alone would restore it.
// It counts ordinary states, kLanes at a time, for `effort` in work; empty if that pays for no pass. The
// problem must have one sink and no demand.
std::vector<Measured> sample_repairs(const Problem& problem, std::uint64_t seed, double effort);

}  // namespace layercut
