#pragma once

#include "basics/refusal.hpp"
#include "basics/timings.hpp"
#include "decisions/chances.hpp"
#include "exact/exact.hpp"

namespace layercut {

// The effort of one exact solution among many. OverBudget where it would not fit in memory.
inline double seconds_to_solve(const Problem& problem) {
  const ExactCost cost = predict_exact(problem);
  if (!cost.feasible) throw OverBudget("This network is too wide to solve exactly.");
  return cost.seconds + timing::copy_set_up(problem.network().parts().count());
}

}  // namespace layercut
