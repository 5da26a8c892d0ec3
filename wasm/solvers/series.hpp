#pragma once

#include <memory>
#include <vector>

#include "estimators/estimator.hpp"

namespace layercut {

// A block's estimator, and the relative error in R to expect of it.
struct SampledBlock {
  std::unique_ptr<Estimator> estimator;
  double error = 0;
};

// The estimator of `factor` and some independent blocks together. Each block is sampled by itself, for a part
// of the time that follows from its error, and the product of their estimates is unbiased.
std::unique_ptr<Estimator> in_series(Probability factor, std::vector<SampledBlock> blocks);

}  // namespace layercut
