#pragma once

// Doubling a part sets an independent twin beside it, with the same figures.

#include <span>
#include <vector>

#include "decisions/chances.hpp"

namespace layercut {

// The same shape, with each of these parts standing for itself and its twin. In a flow, an arc and its twin
// both carry.
Problem with_doubled(const Problem& problem, std::span<const Part> parts);

// Whether a twin could ever change the outcome: the part can fail, or its capacity can hold a flow back.
bool can_gain_by_doubling(const Problem& problem, Part part);

// The rise in R from doubling one part, where capacities do not count: p (1 - p) times its importance.
inline double doubling_gain(Probability part, double importance) {
  return part.works * part.fails * importance;
}

// Costs such as 0.1 and 0.2 must fit a budget of 0.3.
inline bool within_budget(double cost, double budget) { return cost <= budget * (1 + 1e-12); }

}  // namespace layercut
