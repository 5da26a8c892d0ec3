#pragma once

#include <cstdint>

#include "estimators/estimator.hpp"
#include "sampling/plan.hpp"

namespace layercut {

// A plan's tally holds the trials and the failures of each group.
Tally empty_tally(const Plan& plan);

void record(const Plan& plan, const Stratum& stratum, std::uint64_t trials, std::uint64_t failures,
            Tally& tally);

// Npass / Nsim, Eq. 4 or Eq. 13, as the plan says, with its standard error and its interval.
Estimate estimate_from(const Plan& plan, const Tally& tally);

}  // namespace layercut
