#pragma once

#include <cstdint>
#include <vector>

#include "network/probability.hpp"

namespace layercut {

// The distribution of a number of failures. Each chance keeps its digits however small it is, and those too
// small for a double are left out.
struct Counts {
  std::uint32_t least = 0;
  // Of `least`, and of each further number.
  std::vector<double> chances;

  [[nodiscard]] double exactly(std::uint32_t failures) const;
  // It works while there are no more failures than these.
  [[nodiscard]] Probability at_most(std::uint32_t failures) const;
};

// How many of so many independent units have failed.
Counts binomial(std::uint32_t units, Probability unit);

// How many failures have come at a constant rate. The time and memory grow with the root of the mean.
Counts poisson(double mean);

}  // namespace layercut
