#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "basics/progress.hpp"
#include "lifetime/system_life.hpp"
#include "network/problem.hpp"

namespace layercut {

// Lives are drawn until the first of these limits, and each follows from the seed and its own number.
struct LifeSampling {
  std::uint64_t seed = 1;
  std::uint64_t samples = std::numeric_limits<std::uint64_t>::max();
  // Of effort.
  double seconds = std::numeric_limits<double>::infinity();
  // The standard error of the mean of the lives that end, as a share of it.
  double relative_error = 0;
};

// In rising order, and at least one.
std::vector<double> draw_lives(const Problem& problem, LifeSampling sampling, const Progress& progress = {});

// With 95% intervals, which rest on no assumption about the shape of the life's distribution.
SystemLife sampled_life(const Problem& problem, LifeSampling sampling, const Progress& progress = {});

}  // namespace layercut
