#include "experiments/timed_runs.hpp"

#include <algorithm>
#include <map>
#include <string>

#include "basics/refusal.hpp"
#include "estimators/adaptive.hpp"
#include "estimators/cbat_mcs.hpp"
#include "sampling/random.hpp"

namespace layercut {
namespace {

// Often enough for a bar to move, and seldom enough to add nothing to the time.
constexpr double kSecondsAReport = 0.2;

struct PreparedMethod {
  std::unique_ptr<Estimator> estimator;
  double seconds = 0;
};

std::uint64_t seed_of(const std::vector<std::uint64_t>& path) {
  std::uint64_t key = 0;
  for (const std::uint64_t step : path) key = derive(key, step);
  return key >> 11;
}

// Estimator::estimate, with reports of progress.
Estimate estimate_aloud(Estimator& estimator, std::uint64_t seed, std::uint64_t samples,
                        const Progress& progress) {
  const auto stride = static_cast<std::uint64_t>(estimator.nominal_rate() * kSecondsAReport);
  if (samples <= stride || !progress) return estimator.estimate(seed, samples);
  Tally tally = estimator.empty_tally();
  for (std::uint64_t begin = 0, end = 0, reported = 0; begin < samples; begin = end) {
    end = estimator.batches().end_of_batch(begin, samples);
    estimator.draw_batch(seed, begin, end, tally);
    if (end - reported < stride) continue;
    reported = end;
    progress(static_cast<double>(end) / static_cast<double>(samples));
  }
  return estimator.summarize(tally);
}

}  // namespace

std::vector<TimedRun> timed_runs(const Problem& problem, const std::vector<RunRequest>& requests,
                                 EstimatorMaker make, const std::optional<Stopwatch>& stopwatch,
                                 const Progress& progress) {
  std::map<std::string, PreparedMethod> methods;
  std::vector<TimedRun> runs;
  for (const RunRequest& request : requests) {
    const SamplingSettings& settings = request.settings;
    const std::uint64_t seed = seed_of(request.seed_path);
    PreparedMethod& method = methods[settings.method];
    if (!method.estimator) {
      const double before = stopwatch ? stopwatch->now() : 0;
      method.estimator = make(problem, settings);
      method.seconds = stopwatch ? stopwatch->now() - before : 0;
      // The first batch warms the caches.
      method.estimator->draw(seed, 0, method.estimator->batches().end_of_batch(0, settings.samples));
    }
    TimedRun run{seed, {}, 0, method.seconds};
    // Repeats draw afresh: a processor learns the branches of a run that it has just seen.
    const auto job = [&](std::uint64_t repeat) {
      if (repeat == 0) {
        run.estimate = estimate_aloud(*method.estimator, seed, settings.samples, progress);
      } else {
        method.estimator->estimate(derive(seed, repeat + 1), settings.samples);
      }
    };
    if (stopwatch) {
      run.seconds = stopwatch->seconds_of(job);
    } else {
      job(0);
    }
    runs.push_back(run);
  }
  return runs;
}

std::vector<TrueVariance> method_variances(const Problem& problem, const SamplingSettings& settings,
                                           const std::vector<std::uint64_t>& sample_counts, double seconds,
                                           std::optional<std::uint64_t> cut) {
  if (std::any_of(sample_counts.begin(), sample_counts.end(),
                  [&](std::uint64_t count) { return count < settings.samples; }))
    throw Refusal("The settings must hold the least of the sample counts.");
  if (cut) {
    const std::vector<Cut> cuts = find_layer_cuts(problem);
    if (*cut >= cuts.size()) throw Refusal("The network has no such layer-cut.");
    return true_variances(problem, cbat_mcs_plan(problem, cuts[*cut]), sample_counts, seconds);
  }
  if (settings.method != "adaptive")
    return true_variances(problem, paper_plan(problem, settings), sample_counts, seconds);
  // Its plan depends on the sample count, and is soon made beside the exact solutions.
  std::vector<TrueVariance> variances;
  for (const std::uint64_t samples : sample_counts) {
    const auto [rest, plan] = adaptive_plan(problem, samples);
    variances.push_back(
        true_variance(rest, plan, samples, seconds / static_cast<double>(sample_counts.size())));
  }
  return variances;
}

}  // namespace layercut
