// Typed in web/engine/calls/sampling.ts.

#include "bindings/sampling.hpp"

#include <algorithm>
#include <array>

#include "basics/refusal.hpp"
#include "bindings/expose.hpp"
#include "estimators/bat_mcs.hpp"
#include "estimators/mcs.hpp"
#include "sampling/random.hpp"
#include "solvers/tasks.hpp"

namespace layercut::bindings {

SamplingSettings to_settings(const val& settings) {
  SamplingSettings result{settings["method"].as<std::string>(), to_count(settings["samples"])};
  if (!settings["beta"].isUndefined())
    result.beta = std::min<std::uint64_t>(to_count(settings["beta"]), UINT32_MAX);
  return result;
}

SolverRequest to_request(const val& settings) {
  return {to_settings(settings), to_optional(settings["seconds"])};
}

AnswerIs to_answer_is(const val& result) {
  if (!result["atLeast"].isUndefined()) return AnswerIs::kInDoubt;
  return result["kind"].as<std::string>() == "exact" ? AnswerIs::kExact : AnswerIs::kInexact;
}

val interval_to_js(Interval interval) { return object({{"low", interval.low}, {"high", interval.high}}); }

val estimate_to_js(const Estimate& estimate) {
  static constexpr std::array kKinds{"exact", "sampled", "bounds"};
  std::optional<std::string> at_least;
  if (estimate.at_least) at_least = estimate.at_least == Outcome::kWorks ? "reliability" : "unreliability";
  return object({{"value", to_js(estimate.value)},
                 {"standardError", estimate.standard_error},
                 {"works", interval_to_js(estimate.works)},
                 {"fails", interval_to_js(estimate.fails)},
                 {"kind", std::string(kKinds.at(static_cast<std::size_t>(estimate.kind)))},
                 {"atLeast", at_least},
                 {"warnings", estimate.warnings}});
}

namespace {

// A worker serves one run at a time. Keeping its estimator here leaves JavaScript nothing to free.
std::unique_ptr<Estimator> open_estimator;

Estimator& opened() {
  if (!open_estimator) throw Refusal("No estimator is open.");
  return *open_estimator;
}

val open(const val& args) {
  open_estimator.reset();
  SolverRequest request = to_request(args[1]);
  for (unsigned i = 0, count = args[2].isUndefined() ? 0 : args[2]["length"].as<unsigned>(); i < count; ++i) {
    const val block = args[2][i];
    request.solved.emplace_back();
    if (!block.isUndefined())
      request.solved.back() = {block["works"].as<double>(), block["fails"].as<double>()};
  }
  auto [choice, estimator] = open_sampler(to_problem(args[0]), request);
  open_estimator = std::move(estimator);
  return object({{"method", choice.method}, {"reason", choice.reason}});
}

val task_ends(const val& args) { return to_js(next_tasks(opened(), to_count(args[0]), to_count(args[1]))); }

val draw(const val& args) {
  return to_js(opened().draw(to_count(args[0]), to_count(args[1]), to_count(args[2])));
}

val summarize(const val& args) { return estimate_to_js(opened().summarize(to_vector<double>(args[0]))); }

val estimate_runs(const val& args) {
  const SamplingSettings settings = to_settings(args[1]);
  const auto estimator = make_estimator(to_problem(args[0]), settings);
  std::vector<Estimate> estimates;
  for (std::uint64_t run = 0, seed = to_count(args[2]), runs = to_count(args[3]); run < runs; ++run) {
    estimates.push_back(estimator->estimate(derive(seed, run), settings.samples));
  }
  return to_js(estimates, estimate_to_js);
}

val eq3_sample_size(const val& args) {
  return to_js(sample_size(args[0].as<double>(), args[1].as<double>(), args[2].as<double>()));
}

val beta_by_default(const val& args) { return to_js(default_beta(to_problem(args[0]), to_count(args[1]))); }

}  // namespace

EMSCRIPTEN_BINDINGS(sampling) {
  expose<open>("openEstimator");
  expose<task_ends>("taskEnds");
  expose<draw>("draw");
  expose<summarize>("summarize");
  expose<estimate_runs>("estimateRuns");
  expose<eq3_sample_size>("sampleSize");
  expose<beta_by_default>("defaultBeta");
}

}  // namespace layercut::bindings
