// Typed in web/engine/calls/experiments.ts.

#include <emscripten/emscripten.h>

#include "bindings/expose.hpp"
#include "bindings/sampling.hpp"
#include "experiments/timed_runs.hpp"

namespace layercut::bindings {
namespace {

val variance_to_js(TrueVariance variance) {
  return object({{"proportional", variance.proportional}, {"actual", variance.actual}});
}

std::vector<std::uint64_t> to_counts(const val& numbers) {
  std::vector<std::uint64_t> counts;
  for (const double number : to_vector<double>(numbers)) counts.push_back(to_count(val(number)));
  return counts;
}

val variance(const val& args) {
  const SamplingSettings settings = to_settings(args[1]);
  const double seconds = args[2].isUndefined() ? kUsualVarianceSeconds : args[2].as<double>();
  std::optional<std::uint64_t> cut;
  if (!args[1]["cut"].isUndefined()) cut = to_count(args[1]["cut"]);
  return variance_to_js(method_variances(to_problem(args[0]), settings, {settings.samples}, seconds, cut)[0]);
}

val variances(const val& args) {
  return to_js(
      method_variances(to_problem(args[0]), to_settings(args[1]), to_counts(args[2]), args[3].as<double>()),
      variance_to_js);
}

val runs(const val& args) {
  std::vector<StudyRequest> requests;
  for (unsigned i = 0, count = args[1]["length"].as<unsigned>(); i < count; ++i)
    requests.push_back({to_settings(args[1][i]), to_counts(args[1][i]["seedPath"])});
  std::optional<Stopwatch> stopwatch;
  if (!args[2].isUndefined())
    stopwatch.emplace([] { return emscripten_get_now() / 1000; }, args[2].as<double>());
  const auto run_to_js = [](const StudyRun& run) {
    return object({{"seed", run.seed},
                   {"estimate", estimate_to_js(run.estimate)},
                   {"seconds", run.seconds},
                   {"preparation", run.preparation}});
  };
  return to_js(timed_runs(to_problem(args[0]), requests, make_estimator, stopwatch, progress_listener()),
               run_to_js);
}

}  // namespace

EMSCRIPTEN_BINDINGS(experiments) {
  expose<variance>("trueVariance");
  expose<variances>("trueVariances");
  expose<runs>("timedRuns");
}

}  // namespace layercut::bindings
