#pragma once

#include "decisions/parts.hpp"
#include "exact/exact.hpp"
#include "network/refusal.hpp"

namespace layercut {

// The work of one exact solution among many. Refused where it would not fit in memory.
inline double seconds_to_solve(const Problem& problem) {
  // Besides the forecast, each solution copies the network, reduces it and chooses an order.
  constexpr double kSetUpSeconds = 4e-5;
  constexpr double kSetUpSecondsPerPart = 2e-6;
  const ExactCost cost = predict_exact(problem);
  if (!cost.feasible) throw Refusal("This network is too wide to solve exactly.");
  return cost.seconds + kSetUpSeconds + kSetUpSecondsPerPart * part_count(problem.network());
}

}  // namespace layercut
