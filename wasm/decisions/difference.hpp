#pragma once

// Whether one answer is better than another by more than their noise.

#include <optional>
#include <vector>

#include "network/probability.hpp"

namespace layercut {

// An answer with its 95% intervals. Those of an exact answer have no width.
struct Compared {
  Probability value;
  Interval works;
  Interval fails;
  // The truth may lie at the very ends of the intervals, and the value does not stand for it.
  bool is_range = false;
  // It comes from samples that may have missed something.
  bool in_doubt = false;
};

// The first of those whose interval is the narrowest, on the side that has the digits.
std::size_t narrowest(const std::vector<Compared>& answers);

struct Difference {
  enum class Verdict { kBetter, kWorse, kSame, kUnclear };

  // The rise in reliability, which is the fall in unreliability, and its 95% interval. Where an answer is
  // only a range, so is the rise: it has its ends, and no `gain`.
  std::optional<double> gain;
  double low;
  double high;
  // Only exact answers are ever the same.
  Verdict verdict;
  // The gain as a share of the unreliability before, unless that was 0.
  std::optional<double> share = std::nullopt;
};

// Joins the two intervals a side at a time (the method of variance estimates recovery), so lopsided ones stay
// lopsided. It takes the answers to be independent. Runs that share a seed tend to err together, which only
// makes the interval safer. Beside a range, an answer is better or worse only if the two do not meet.
Difference difference_between(const Compared& before, const Compared& after);

}  // namespace layercut
