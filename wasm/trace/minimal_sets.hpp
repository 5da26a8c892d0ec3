#pragma once

// Every minimal path and every minimal cut. They follow from the network's shape and from which nodes can
// fail: an arc counts even if its p is 0 or 1.

#include <cstddef>
#include <cstdint>
#include <vector>

#include "network/network.hpp"

namespace layercut {

struct MinimalSet {
  // Coordinates of the state vector, rising.
  std::vector<std::uint32_t> coordinates;
  // A path works when all its parts do, and a cut fails when all its parts do.
  Probability probability = {};
  // Of this set and those before it, as if they were independent: paths in parallel, cuts in series. Over a
  // whole list it is Esary and Proschan's bound on R: from above for paths, and from below for cuts.
  Probability as_if_independent = {};
};

// Both lists have the smallest sets first, and then go by their parts. Without a path both are empty. They
// refuse where there are more than `most`, or where the search would take more than a few seconds.
std::vector<MinimalSet> minimal_paths(const Network& network, std::size_t most);
std::vector<MinimalSet> minimal_cuts(const Network& network, std::size_t most);

// The first of the likeliest to work, and to fail. The list must not be empty.
std::size_t likeliest_to_work(const std::vector<MinimalSet>& paths);
std::size_t likeliest_to_fail(const std::vector<MinimalSet>& cuts);

}  // namespace layercut
