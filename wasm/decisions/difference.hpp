#pragma once

// Whether one answer is better than another by more than their noise.

#include <optional>

#include "network/probability.hpp"

namespace layercut {

// An answer with its 95% intervals. Those of an exact answer have no width.
struct Compared {
  Probability value;
  Interval works;
  Interval fails;
  // The intervals are bounds, and the truth may lie at their very ends.
  bool guaranteed = false;
};

struct Difference {
  enum class Verdict { kBetter, kWorse, kSame, kUnclear };

  // The rise in reliability, which is the fall in unreliability, and its 95% interval.
  double gain;
  double low;
  double high;
  // Only exact answers are ever the same.
  Verdict verdict;
  // The gain as a share of the unreliability before, unless that was 0.
  std::optional<double> share = std::nullopt;
};

// Joins the two intervals a side at a time (the method of variance estimates recovery), so lopsided ones stay
// lopsided. It takes the answers to be independent. Runs that share a seed tend to err together, which only
// makes the interval safer.
Difference difference_between(const Compared& before, const Compared& after);

}  // namespace layercut
