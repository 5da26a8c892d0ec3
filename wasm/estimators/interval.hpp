#pragma once

#include "network/probability.hpp"

namespace layercut {

// An approximation of Clopper and Pearson's 95% interval for a proportion. It has width when there are no
// hits. The counts need not be whole.
Interval binomial_interval(double hits, double misses);

}  // namespace layercut
