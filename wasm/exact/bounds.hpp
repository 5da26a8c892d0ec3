#pragma once

#include <cstddef>

#include "network/network.hpp"

namespace layercut {

struct Bounds {
  Interval works;
  Interval fails;
  // How many disjoint paths and cuts the bounds rest on, after the reductions.
  std::size_t paths = 0;
  std::size_t cuts = 0;
};

// Bounds that always hold, rounding included. The network is reduced first; in each block that is left,
// disjoint paths bound the reliability from below and disjoint cuts from above. The effort is bounded.
Bounds find_bounds(const Network& network);

}  // namespace layercut
