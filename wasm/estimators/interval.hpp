#pragma once

#include "network/probability.hpp"

namespace layercut {

// Clopper and Pearson's 95% interval for a proportion. It covers at least 95% at any count, and has width
// when there are no hits. The counts need not be whole.
Interval binomial_interval(double hits, double misses);

}  // namespace layercut
