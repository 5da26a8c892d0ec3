#pragma once

namespace layercut {

struct Interval {
  double low = 0;
  double high = 1;
};

// Clopper and Pearson's 95% interval for a proportion. It covers at least 95% at any count, and has width
// when there are no hits. The counts need not be whole.
Interval binomial_interval(double hits, double misses);

}  // namespace layercut
