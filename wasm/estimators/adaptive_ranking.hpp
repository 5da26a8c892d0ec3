#pragma once

#include <cstdint>
#include <vector>

#include "network/problem.hpp"

namespace layercut {

// No user's seed is this large, so a pilot shares no trial with the run that it plans.
constexpr std::uint64_t kPilotSeed = std::uint64_t{1} << 63;

struct InfluentialParts {
  // Those that plainly bear on the verdict, from the one that explains most of its variance.
  std::vector<Part> parts;
  // How many trials a stage of a pilot can afford; 0, with no parts, where that is too few to learn
  // from.
  std::uint64_t trials = 0;
};

// From crude trials. Where one verdict is too rare to learn from, they are drawn with it made likelier.
InfluentialParts rank_by_influence(const Problem& problem);

}  // namespace layercut
