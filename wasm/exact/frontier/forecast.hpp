#pragma once

#include <vector>

#include "exact/frontier/sweep_plan.hpp"

namespace layercut::frontier {

// The number of states before each step of a plan. It runs the plan for up to `seconds` of effort, and from
// there on corrects the plan's own guesses by what it has seen.
std::vector<double> forecast_states(const SweepPlan& plan, double seconds);

}  // namespace layercut::frontier
