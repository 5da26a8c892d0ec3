#pragma once

#include <memory>

#include "estimators/estimator.hpp"
#include "network/network.hpp"

namespace layercut {

// An unbiased estimator for any network, whose relative error stays bounded as failures grow rare. It reduces
// the network, tries two kinds of trial on it for a moment, and keeps the better: CutTrials where failure is
// rare, ConditionedTrials where it is not. That choice follows from the network alone.
class RareEstimator : public Estimator {
 public:
  // What the trials made while preparing suggest.
  struct Forecast {
    // Each errs on the high side, so together they may exceed 1.
    double works;
    double fails;
    // Of a single trial's estimate. It is 0 where the reductions leave nothing to chance.
    double deviation;
  };
  [[nodiscard]] virtual Forecast forecast() const = 0;
};

std::unique_ptr<RareEstimator> rare_estimator(const Network& network);

}  // namespace layercut
