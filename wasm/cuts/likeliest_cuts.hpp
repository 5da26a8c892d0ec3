#pragma once

#include <cstddef>
#include <vector>

#include "network/problem.hpp"

namespace layercut {

// Parts whose joint failure brings the system down, with all others at their best, and none of
// which is spare. An arc or a node stands for its own failure, and a risk for its strike.
struct MinimalCut {
  // In order.
  std::vector<Part> parts;
  double all_fail = 0;
};

// The `count` minimal cuts that are likeliest to fail whole, likeliest first; fewer if fewer can fail, and
// none where the system is down even at its best. The effort is bounded, at about a second. If it runs out,
// the later cuts are merely likely ones, and there may be fewer.
std::vector<MinimalCut> likeliest_cuts(const Problem& problem, std::size_t count);

}  // namespace layercut
