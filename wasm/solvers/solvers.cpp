#include "solvers/solvers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <span>
#include <string>

#include "basics/refusal.hpp"
#include "bounds/bounds.hpp"
#include "estimators/adaptive.hpp"
#include "exact/enumerate.hpp"
#include "exact/exact.hpp"
#include "solvers/automatic.hpp"

namespace layercut {

namespace {

double exact_seconds(const Problem& problem) {
  const ExactCost cost = predict_exact(problem);
  return cost.feasible ? cost.seconds : std::numeric_limits<double>::infinity();
}

Outset by_exact(const Problem& problem, const SolverRequest& request, const SolverListeners& listeners) {
  ExactLimits limits;
  limits.seconds = request.seconds.value_or(limits.seconds);
  return {{"exact"}, certain_estimate(solve_exact(problem, limits, listeners.progress))};
}

Outset by_bat(const Problem& problem, const SolverRequest& /*request*/, const SolverListeners& listeners) {
  return {{"bat"}, certain_estimate(enumerate(problem, listeners.progress))};
}

Outset by_bounds(const Problem& problem, const SolverRequest& /*request*/,
                 const SolverListeners& /*listeners*/) {
  const Bounds bounds = find_bounds(problem);
  return {
      {"bounds"},
      Estimate{bounds.middle(), bounds.half_width(), bounds.works, bounds.fails, Estimate::Kind::kBounds}};
}

Sampler as_in_the_paper(const Problem& problem, const SolverRequest& request) {
  return {{request.settings.method}, paper_estimator(problem, request.settings)};
}

Sampler adaptively(const Problem& problem, const SolverRequest& request) {
  return {{"adaptive"}, adaptive_estimator(problem, request.settings)};
}

// Each method lists the kinds of question that it answers, so a new kind stops the compiler at every one. A
// method that declines some has a `match` of its own instead.
template <class... Kind>
void answers(const Question& question) {
  question.match(when<Kind>([] {})...);
}

constexpr StopRule kByCount{.samples = 1e6};
constexpr StopRule kByError{.seconds = kDefaultSeconds, .relative_error = 0.001};

constexpr std::array kSolvers{
    Solver{"mcs", "MCS", answers<Connection, Demand>, kByCount, nullptr, nullptr, as_in_the_paper},
    Solver{"bat-mcs", "BAT-MCS", answers<Connection, Demand>, kByCount, nullptr, nullptr, as_in_the_paper},
    Solver{"cbat-mcs", "cBAT-MCS", answers<Connection, Demand>, kByCount, nullptr, nullptr, as_in_the_paper},
    Solver{"adaptive", "Adaptive", answers<Connection, Demand>, kByCount, nullptr, nullptr, adaptively},
    Solver{"rare", "Rare failures", answers<Connection, Demand>, kByError, nullptr, nullptr, open_rare},
    Solver{"exact", "Exact", answers<Connection, Demand>, {}, exact_seconds, by_exact, nullptr},
    Solver{"bat", "BAT", answers<Connection, Demand>, {}, nullptr, by_bat, nullptr},
    Solver{"bounds", "Bounds", answers<Connection, Demand>, {}, nullptr, by_bounds, nullptr},
    Solver{"auto", "Automatic", answers<Connection, Demand>, kByError, nullptr, begin_automatic,
           open_automatic},
};

const Solver& solver_for(const Problem& problem, const std::string& name) {
  const auto* solver =
      std::find_if(kSolvers.begin(), kSolvers.end(), [&](const Solver& each) { return each.name == name; });
  if (solver == kSolvers.end()) throw Refusal("No method is called " + name + ".");
  solver->admit(problem.question());
  return *solver;
}

}  // namespace

std::span<const Solver> solvers() { return {kSolvers.data(), kSolvers.size()}; }

Outset begin_solving(const Problem& problem, const SolverRequest& request, const SolverListeners& listeners) {
  const Solver& solver = solver_for(problem, request.settings.method);
  if (solver.forecast != nullptr && listeners.forecast) {
    const double seconds = solver.forecast(problem);
    if (std::isfinite(seconds)) listeners.forecast(seconds);
  }
  return solver.begin == nullptr ? Outset{{request.settings.method}}
                                 : solver.begin(problem, request, listeners);
}

Sampler open_sampler(const Problem& problem, const SolverRequest& request) {
  const Solver& solver = solver_for(problem, request.settings.method);
  if (solver.open == nullptr)
    throw Refusal("The method \"" + request.settings.method + "\" draws no samples.");
  if (request.settings.samples < 1 || request.settings.samples > kMostSamples)
    throw Refusal("The sample count must lie from 1 to the limit of 10^12.");
  return solver.open(problem, request);
}

}  // namespace layercut
