#pragma once

#include <cstdint>

#include "estimators/estimator.hpp"
#include "sampling/sampling_plan.hpp"

namespace layercut {

// A plan's tally holds the trials and the failures of each group.
Tally empty_tally(const SamplingPlan& plan);

inline double trials_in(const Tally& tally, std::size_t group) { return tally[2 * group]; }
inline double failures_in(const Tally& tally, std::size_t group) { return tally[2 * group + 1]; }

void record(const SamplingPlan& plan, const Stratum& stratum, std::uint64_t trials, std::uint64_t failures,
            Tally& tally);

// Npass / Nsim, Eq. 4 or Eq. 13, as the plan says, with its standard error and its interval.
Estimate estimate_from(const SamplingPlan& plan, const Tally& tally);

}  // namespace layercut
