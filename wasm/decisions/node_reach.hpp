#pragma once

#include <cstdint>
#include <vector>

#include "basics/progress.hpp"
#include "estimators/estimator.hpp"
#include "network/problem.hpp"

namespace layercut {

struct NodeReach {
  // By node, without warnings. A source's is exact, as is that of a node that is always or never reached.
  std::vector<Estimate> nodes;
  std::uint64_t samples = 0;
};

// Each node's own chance of working and being reached from the problem's sources, from one set of crude
// trials. The sinks and any demand play no part. `seconds` is counted in effort, not by a clock.
NodeReach estimate_reach(const Problem& problem, double seconds, std::uint64_t seed,
                         const Progress& progress = {});

}  // namespace layercut
