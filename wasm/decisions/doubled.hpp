#pragma once

// Doubling a part sets an independent twin beside it, with the same figures.

#include <span>
#include <vector>

#include "decisions/parts.hpp"

namespace layercut {

// The same shape, with each of these parts standing for itself and its twin. In a flow, an arc and its twin
// both carry.
Problem with_doubled(const Problem& problem, std::span<const PartId> parts);

// Whether a twin could ever change the outcome: the part can fail, or its capacity can hold a flow back.
bool can_gain_by_doubling(const Problem& problem, PartId part);

// The rise in R from doubling one part, where capacities do not count: p (1 - p) times its importance.
inline double doubling_gain(Probability part, double importance) {
  return part.works * part.fails * importance;
}

// Where nothing can be solved exactly: the parts with the most gain for their cost, by importances that are
// taken to stay as they are. It picks until `enough` is spent, and never past `budget`. A part with an
// infinite cost is left alone.
std::vector<PartId> pick_by_importance(const Network& network, std::span<const double> importance,
                                       std::span<const double> costs, double budget, double enough);

// A stand-in for importances that cannot be measured, good only for picking: for each part, the chances that
// the rest of a cut has failed, summed over the likeliest cuts that hold it.
std::vector<double> importance_from_cuts(const Problem& problem);

// Costs such as 0.1 and 0.2 must fit a budget of 0.3.
inline bool within_budget(double cost, double budget) { return cost <= budget * (1 + 1e-12); }

}  // namespace layercut
