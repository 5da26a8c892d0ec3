#pragma once

#include <cstdint>

#include "importance/sampled_importance.hpp"

namespace layercut {

struct FoundImportance {
  EstimatedImportance values;
  bool exact = false;
};

// Exact where that fits `seconds` of work, and otherwise estimated in half as many.
FoundImportance find_importance(const Problem& problem, std::uint64_t seed, double seconds,
                                const Progress& progress = {});

}  // namespace layercut
