#pragma once

// Which parts to double for a budget, by branch and bound over exact solutions. docs/decisions.md derives the
// bound.

#include <span>
#include <vector>

#include "basics/progress.hpp"
#include "decisions/doubled.hpp"

namespace layercut {

struct Doubling {
  // In order.
  std::vector<Part> parts;
  double cost = 0;
  // Exact, with those parts doubled.
  Probability value;
  // Nothing does better, to nine digits, for less than the next entry costs; or, for the last entry, within
  // the budget.
  bool proven = false;
};

// The curve of gain against spending: it starts with doubling nothing, and each entry is dearer and better
// than the one before. `costs` are above 0, and infinite for a part that may not be doubled.
//
// `seconds` is a budget of effort, not a clock. Greedy choices come first, and the rest goes on the proof,
// the smallest choices first. OverBudget where not even the greedy choices can be solved exactly within it.
std::vector<Doubling> best_doubling(const Problem& problem, const ByPart<double>& costs, double budget,
                                    double seconds, Route route = Route::kSame,
                                    const Progress& progress = {});

}  // namespace layercut
