#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/problem.hpp"

namespace layercut {

// An amount of flow, as a whole number below 2^51. A sum of thousands must be capped as it grows.
using Units = std::int64_t;

// A flow problem's capacities and demand as whole numbers, so that 0.1 + 0.2 meets 0.3. Figures are read as
// decimals, to 15 digits of the largest amount that matters, and the unit is the largest that measures every
// capacity. The demand is rounded up to it, which changes no verdict.
class WholeCapacities {
 public:
  enum class Range : std::uint8_t {
    // Enough for a verdict: a capacity above the demand counts as the demand.
    kUpToDemand,
    // For the maximum flow itself.
    kFull
  };

  explicit WholeCapacities(const Demand& demand, Range range = Range::kUpToDemand);
  // Any other question is declined.
  explicit WholeCapacities(const Problem& problem, Range range = Range::kUpToDemand)
      : WholeCapacities(problem.question().as<Demand>(), range) {}

  [[nodiscard]] Units demand() const { return demand_; }
  // What an unlimited arc carries: the demand, or in the full range more than all the others together.
  [[nodiscard]] Units most() const { return most_; }

  // The capacity in each state, as Problem::states lists them. Neighbours may be equal.
  [[nodiscard]] std::span<const Units> of(ArcId arc) const { return units_.of(arc); }

  // Back in the user's measure. In the full range, `most` is infinite.
  [[nodiscard]] double amount(Units units) const;

 private:
  Lists<Units> units_;
  Range range_;
  // A unit is `step_` times 10 to the power of -`decimals_`.
  int decimals_ = 0;
  Units step_ = 0;
  Units demand_ = 0;
  Units most_ = 0;
};

}  // namespace layercut
