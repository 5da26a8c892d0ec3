#include "decisions/doubling_solver.hpp"

#include <algorithm>
#include <utility>

#include "decisions/repeated_solving.hpp"
#include "importance/exact_importance.hpp"

namespace layercut {
namespace {

// Finding every importance takes about as long as this many solutions.
constexpr double kSolutionsPerImportance = 3;
constexpr double kProgressStep = 0.01;

// With every twin that runs apart, as the search for prospects has it.
Problem with_every_twin_apart(const Problem& problem, Route route) {
  std::vector<Part> all;
  for (const Part part : problem.network().parts()) all.push_back(part);
  return with_twins_apart(problem, running_apart(problem.network(), all, route));
}

}  // namespace

DoublingSolver::DoublingSolver(const Problem& problem, Route route, double seconds, Progress progress)
    : problem_(&problem),
      route_(route),
      seconds_(seconds),
      progress_(std::move(progress)),
      solve_seconds_(seconds_to_solve(
          route == Route::kOther && goes_by_importance() ? with_every_twin_apart(problem, route) : problem)) {
}

Probability DoublingSolver::solve(std::span<const Part> doubled) {
  spend(solve_seconds_);
  return solve_exact(with_doubled(*problem_, doubled, route_), {.seconds = seconds_});
}

std::vector<Prospect> DoublingSolver::prospects(std::span<const Part> doubled, Probability value,
                                                std::span<const Part> parts) {
  std::vector<Prospect> result;
  result.reserve(parts.size());
  if (!goes_by_importance()) {
    std::vector<Part> more(doubled.begin(), doubled.end());
    more.emplace_back();
    for (const Part part : parts) {
      more.back() = part;
      const double gain = std::max(0.0, rise(value, solve(more)));
      result.push_back({gain, gain});
    }
    return result;
  }
  spend(kSolutionsPerImportance * solve_seconds_);
  const Prospects prospects(*problem_, doubled, parts, route_, 0);
  const Importance found = importance_for_gains(prospects.problem(), {.seconds = seconds_});
  for (const Part part : parts) result.push_back(prospects.of(part, found));
  return result;
}

bool DoublingSolver::affords(double calls, std::size_t parts) const {
  const double solutions = goes_by_importance() ? kSolutionsPerImportance : static_cast<double>(parts);
  return spent_ + calls * (1 + solutions) * solve_seconds_ <= seconds_;
}

void DoublingSolver::spend(double seconds) {
  spent_ += seconds;
  const double fraction = std::min(1.0, spent_ / seconds_);
  if (!progress_ || fraction < reported_ + kProgressStep) return;
  reported_ = fraction;
  progress_(fraction);
}

}  // namespace layercut
