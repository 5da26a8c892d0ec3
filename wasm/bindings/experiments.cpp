// Typed in web/engine/calls/experiments.ts.

#include <emscripten.h>

#include "bindings/answers.hpp"
#include "experiments/timed_runs.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(TrueVariance, proportional, actual);
LAYERCUT_RECORD(TimedRun, seed, estimate, seconds, preparation);

template <>
struct Js<RunRequest> {
  static RunRequest from(const val& request) {
    return {from_js<SamplingSettings>(request), from_js<std::vector<std::uint64_t>>(request["seedPath"])};
  }
};

namespace {

TrueVariance variance(const Problem& problem, const val& given, std::optional<double> seconds) {
  const auto settings = from_js<SamplingSettings>(given);
  return method_variances(problem, settings, {settings.samples}, seconds.value_or(kUsualVarianceSeconds),
                          from_js<std::optional<std::uint64_t>>(given["cut"]))[0];
}

std::vector<TrueVariance> variances(const Problem& problem, const SamplingSettings& settings,
                                    const std::vector<std::uint64_t>& counts, double seconds) {
  return method_variances(problem, settings, counts, seconds);
}

std::vector<TimedRun> runs(const Problem& problem, const std::vector<RunRequest>& requests,
                           std::optional<double> least_seconds, const Progress& progress) {
  std::optional<Stopwatch> stopwatch;
  if (least_seconds) stopwatch.emplace([] { return emscripten_get_now() / 1000; }, *least_seconds);
  return timed_runs(problem, requests, make_estimator, stopwatch, progress);
}

}  // namespace

EMSCRIPTEN_BINDINGS(experiments) {
  expose<variance>("trueVariance");
  expose<variances>("trueVariances");
  expose<runs>("timedRuns");
}

}  // namespace layercut::bindings
