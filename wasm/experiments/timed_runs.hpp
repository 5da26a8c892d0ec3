#pragma once

// What an experiment asks of the core: seeded, timed runs, and the variances that they should show.

#include <cstdint>
#include <optional>
#include <vector>

#include "basics/progress.hpp"
#include "estimators/paper.hpp"
#include "experiments/stopwatch.hpp"
#include "experiments/variance.hpp"

namespace layercut {

struct RunRequest {
  SamplingSettings settings;
  // Whole numbers that name the run. Different paths give independent runs.
  std::vector<std::uint64_t> seed_path;
};

struct TimedRun {
  // Below 2^53, so that JavaScript can hold it and the command can repeat the run.
  std::uint64_t seed;
  Estimate estimate;
  // Of the run, and of preparing its method, which for `adaptive` holds the pilot. Both are 0 if untimed.
  double seconds;
  double preparation;
};

using EstimatorMaker = std::unique_ptr<Estimator> (*)(const Problem&, const SamplingSettings&);

// Makes the runs in order. Each method is prepared once, so its runs must share a sample count and β.
// A long run reports its progress.
std::vector<TimedRun> timed_runs(const Problem& problem, const std::vector<RunRequest>& requests,
                                 EstimatorMaker make, const std::optional<Stopwatch>& stopwatch,
                                 const Progress& progress = {});

// true_variances for a method by name: one of the paper's, or `adaptive`. For cBAT-MCS, `cut` picks another
// layer-cut than the super-cut. The settings must hold the least of the sample counts.
std::vector<TrueVariance> method_variances(const Problem& problem, const SamplingSettings& settings,
                                           const std::vector<std::uint64_t>& sample_counts, double seconds,
                                           std::optional<std::uint64_t> cut = std::nullopt);

}  // namespace layercut
