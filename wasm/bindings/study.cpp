// Typed in web/engine/calls/study.ts.

#include <emscripten/emscripten.h>

#include <algorithm>
#include <map>

#include "bindings/expose.hpp"
#include "bindings/sampling.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/stopwatch.hpp"
#include "estimators/variance.hpp"
#include "network/refusal.hpp"
#include "sampling/random.hpp"
#include "search/layer_cuts.hpp"

namespace layercut::bindings {
namespace {

Plan plan_of(const Network& network, const SamplingSettings& settings, const val& cut) {
  if (cut.isUndefined()) return paper_plan(network, settings);
  const std::vector<Cut> cuts = find_layer_cuts(network);
  if (to_count(cut) >= cuts.size()) throw Refusal("The network has no such layer-cut.");
  return cbat_mcs_plan(network, cuts[to_count(cut)]);
}

val variance_to_js(TrueVariance variance) {
  return object({{"proportional", variance.proportional}, {"actual", variance.actual}});
}

val variance(const val& args) {
  const Network network = to_network(args[0]);
  const SamplingSettings settings = to_settings(args[1]);
  const double seconds = args[2].isUndefined() ? 2 : args[2].as<double>();
  return variance_to_js(
      true_variance(network, plan_of(network, settings, args[1]["cut"]), settings.samples, seconds));
}

std::vector<std::uint64_t> to_counts(const val& numbers) {
  std::vector<std::uint64_t> counts;
  for (const double number : to_vector<double>(numbers)) counts.push_back(to_count(val(number)));
  return counts;
}

val variances(const val& args) {
  const Network network = to_network(args[0]);
  const SamplingSettings settings = to_settings(args[1]);
  const std::vector<std::uint64_t> counts = to_counts(args[2]);
  if (std::any_of(counts.begin(), counts.end(),
                  [&](std::uint64_t count) { return count < settings.samples; }))
    throw Refusal("The settings must hold the least of the sample counts.");
  const Plan plan = paper_plan(network, settings);
  return to_js(true_variances(network, plan, counts, args[3].as<double>()), variance_to_js);
}

// Cut to 53 bits, so that JavaScript can hold it and `layercut run --seed` can repeat the run.
std::uint64_t seed_of(const val& path) {
  std::uint64_t key = 0;
  for (const std::uint64_t step : to_counts(path)) key = derive(key, step);
  return key >> 11;
}

// Estimator::estimate, with a report of progress about five times a second.
Estimate estimate_aloud(Estimator& estimator, std::uint64_t seed, std::uint64_t samples) {
  const auto stride = static_cast<std::uint64_t>(estimator.nominal_rate() / 5);
  if (samples <= stride) return estimator.estimate(seed, samples);
  const Progress progress = progress_listener();
  Tally tally = estimator.empty_tally();
  for (std::uint64_t begin = 0, end = 0, reported = 0; begin < samples; begin = end) {
    end = estimator.blocks().end_of_block(begin, samples);
    estimator.draw_block(seed, begin, end, tally);
    if (end - reported < stride) continue;
    reported = end;
    progress(static_cast<double>(end) / static_cast<double>(samples));
  }
  return estimator.summarize(tally);
}

val timed_runs(const val& args) {
  const Network network = to_network(args[0]);
  std::optional<Stopwatch> stopwatch;
  if (!args[2].isUndefined())
    stopwatch.emplace([] { return emscripten_get_now() / 1000; }, args[2].as<double>());

  std::map<std::string, std::unique_ptr<Estimator>> estimators;
  val results = val::array();
  for (unsigned i = 0, count = args[1]["length"].as<unsigned>(); i < count; ++i) {
    const SamplingSettings settings = to_settings(args[1][i]);
    const std::uint64_t seed = seed_of(args[1][i]["seedPath"]);
    auto& estimator = estimators[settings.method];
    if (!estimator) {
      estimator = make_estimator(network, settings);
      estimator->draw(seed, 0, estimator->blocks().end_of_block(0, settings.samples));
    }
    Estimate estimate;
    // Repeats draw afresh: a processor learns the branches of a run that it has just seen.
    const auto job = [&](std::uint64_t repeat) {
      if (repeat == 0) {
        estimate = estimate_aloud(*estimator, seed, settings.samples);
      } else {
        estimator->estimate(derive(seed, repeat + 1), settings.samples);
      }
    };
    double seconds = 0;
    if (stopwatch) {
      seconds = stopwatch->seconds_of(job);
    } else {
      job(0);
    }
    results.set(i, object({{"seed", seed}, {"estimate", estimate_to_js(estimate)}, {"seconds", seconds}}));
  }
  return results;
}

}  // namespace

EMSCRIPTEN_BINDINGS(study) {
  expose<variance>("trueVariance");
  expose<variances>("trueVariances");
  expose<timed_runs>("timedRuns");
}

}  // namespace layercut::bindings
