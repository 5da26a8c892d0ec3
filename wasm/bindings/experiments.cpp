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

std::vector<TimedRun> runs(const Problem& problem, const std::vector<RunRequest>& requests,
                           std::optional<double> least_seconds, const Progress& progress) {
  std::optional<Stopwatch> stopwatch;
  if (least_seconds) stopwatch.emplace([] { return emscripten_get_now() / 1000; }, *least_seconds);
  return timed_runs(problem, requests, make_estimator, stopwatch, progress);
}

}  // namespace

EMSCRIPTEN_BINDINGS(experiments) {
  expose<method_variances>("trueVariances");
  expose<runs>("timedRuns");
}

}  // namespace layercut::bindings
