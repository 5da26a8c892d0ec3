#pragma once

#include <cstdint>
#include <vector>

#include "network/network.hpp"
#include "network/progress.hpp"

namespace layercut {

struct Measured {
  double value = 0;
  double standard_error = 0;
};

// By arc and by node. A node that cannot fail has 0.
struct EstimatedImportance {
  std::vector<Measured> arcs;
  std::vector<Measured> nodes;
};

// Birnbaum importance: the chance that the others' states leave the outcome to this arc or node. Half the
// effort looks for such arcs in ordinary states, and half in states with a cut failed; each arc takes the
// half that suits it. `seconds` is a budget of work, so the result follows from the arguments alone.
EstimatedImportance estimate_importance(const Network& network, std::uint64_t seed, double seconds,
                                        const Progress& progress = {});

}  // namespace layercut
