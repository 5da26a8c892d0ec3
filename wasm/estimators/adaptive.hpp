#pragma once

// Layercut's own method, which docs/methods.md explains.

#include <cstdint>
#include <memory>

#include "estimators/paper.hpp"

namespace layercut {

// A plan, and the problem whose parts it fixes.
struct PlannedProblem {
  Problem problem;
  SamplingPlan plan;
};

// Reduces the problem, fixes the parts that a pilot finds to matter most, settles the supervectors whose
// verdict is certain, and shares the trials over the others by Neyman's rule. The pilot has a seed of its own
// and is counted in effort, so the plan follows from the problem alone, unless `samples` is too small for it.
PlannedProblem adaptive_plan(const Problem& problem, std::uint64_t samples);

// For any problem. It reads only the settings' sample count.
std::unique_ptr<Estimator> adaptive_estimator(const Problem& problem,
                                              const SamplingSettings& settings = {"adaptive"});

}  // namespace layercut
