#pragma once

#include <memory>
#include <vector>

#include "bounds/bounds.hpp"
#include "estimators/estimator.hpp"

namespace layercut {

// A block's estimator, and the relative error in R to expect of it. Its guaranteed bounds are needed only if
// it is one of several.
struct SampledBlock {
  std::unique_ptr<Estimator> estimator;
  double error = 0;
  Bounds bounds = {};
};

// The estimator of `factor` and some independent blocks together. Each block is sampled by itself, for a part
// of the time that follows from its error, and the product of their estimates is unbiased.
std::unique_ptr<Estimator> in_series(Probability factor, std::vector<SampledBlock> blocks);

}  // namespace layercut
