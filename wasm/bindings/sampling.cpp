// Typed in web/engine/calls/sampling.ts.

#include <memory>

#include "bindings/answers.hpp"
#include "estimators/bat_mcs.hpp"
#include "estimators/mcs.hpp"
#include "sampling/random.hpp"
#include "solvers/tasks.hpp"

namespace layercut::bindings {

namespace {

// A worker serves one run at a time. Keeping its estimator here leaves JavaScript nothing to free.
std::unique_ptr<Estimator> open_estimator;

Estimator& opened() {
  if (!open_estimator) throw Refusal("No estimator is open.");
  return *open_estimator;
}

Choice open(const Problem& problem, SolverRequest request, SolvedBlocks solved) {
  open_estimator.reset();
  request.solved = std::move(solved);
  Sampler sampler = open_sampler(problem, request);
  open_estimator = std::move(sampler.estimator);
  return sampler.choice;
}

std::vector<std::uint64_t> task_ends(std::uint64_t begin, std::uint64_t total) {
  return next_tasks(opened(), begin, total);
}

Tally draw(std::uint64_t seed, std::uint64_t begin, std::uint64_t end) {
  return opened().draw(seed, begin, end);
}

Estimate summarize(const Tally& tally) { return opened().summarize(tally); }

std::vector<Estimate> estimate_runs(const Problem& problem, const SamplingSettings& settings,
                                    std::uint64_t seed, std::size_t runs) {
  const auto estimator = make_estimator(problem, settings);
  std::vector<Estimate> estimates(runs);
  for (std::size_t run = 0; run < runs; ++run)
    estimates[run] = estimator->estimate(derive(seed, run), settings.samples);
  return estimates;
}

}  // namespace

EMSCRIPTEN_BINDINGS(sampling) {
  expose<open>("openEstimator");
  expose<task_ends>("taskEnds");
  expose<draw>("draw");
  expose<summarize>("summarize");
  expose<estimate_runs>("estimateRuns");
  expose<sample_size>("sampleSize");
  expose<default_beta>("defaultBeta");
}

}  // namespace layercut::bindings
