#pragma once

#include <cstdint>
#include <vector>

#include "estimators/estimator.hpp"
#include "lifetime/hazard.hpp"
#include "lifetime/sampled_life.hpp"

namespace layercut {

// What one set of lives says of a time.
struct SampledPoint {
  Estimate estimate;
  // Whether so few lives end before it, or after it, that R deserves a run of its own.
  bool rare = false;
  Measure hazard;
  // Where too few end near it: the three times for `hazard_between`.
  std::vector<double> around = {};
};

struct SampledCurve {
  std::vector<SampledPoint> points;
  std::uint64_t samples = 0;
};

SampledCurve sampled_curve(const Problem& problem, const std::vector<double>& hours, LifeSampling sampling,
                           const Progress& progress = {});

}  // namespace layercut
