#pragma once

#include <cstdint>
#include <vector>

#include "network/problem.hpp"
#include "sampling/sampling_plan.hpp"

namespace layercut {

// Nsim × Var of a plan's estimate.
struct TrueVariance {
  // If each supervector had exactly its share of the trials. It does not depend on Nsim.
  double proportional = 0;
  // With the trials as they are really shared out, rounding included.
  double actual = 0;
};

// Var = Σ Pr(X)² R_X (1 − R_X) / Nsim(X), from the exact reliability R_X given each supervector, plus the
// variance of Nsim(X) itself where that is rounded at random. It keeps its digits when failures are rare.
// Refused where solving for every supervector would take more effort than `seconds`, as in ExactLimits.
// There is one result for each Nsim in `sample_counts`, and all share the solutions.
std::vector<TrueVariance> true_variances(const Problem& problem, const SamplingPlan& plan,
                                         const std::vector<std::uint64_t>& sample_counts, double seconds);

inline TrueVariance true_variance(const Problem& problem, const SamplingPlan& plan, std::uint64_t samples,
                                  double seconds) {
  return true_variances(problem, plan, {samples}, seconds).front();
}

}  // namespace layercut
