#pragma once

#include <vector>

#include "exact/meter.hpp"
#include "lifetime/hazard.hpp"
#include "network/problem.hpp"

namespace layercut {

struct ExactHazard {
  Probability value;
  // To seven digits, or else with a range. It is unknown where R is too small for a double.
  Measure hazard;
};

// Throws OverBudget past a limit.
std::vector<ExactHazard> exact_hazards(const Problem& problem, const std::vector<double>& hours,
                                       ExactLimits limits = {}, const Progress& progress = {});

}  // namespace layercut
