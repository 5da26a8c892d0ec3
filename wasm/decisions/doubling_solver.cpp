#include "decisions/doubling_solver.hpp"

#include <algorithm>
#include <utility>

#include "decisions/doubled.hpp"
#include "decisions/repeated_solving.hpp"
#include "importance/exact_importance.hpp"

namespace layercut {
namespace {

// Finding every importance takes about as long as this many solutions.
constexpr double kSolutionsPerImportance = 3;
constexpr double kProgressStep = 0.01;

}  // namespace

DoublingSolver::DoublingSolver(const Problem& problem, double seconds, Progress progress)
    : problem_(&problem),
      seconds_(seconds),
      progress_(std::move(progress)),
      solve_seconds_(seconds_to_solve(problem)) {}

Probability DoublingSolver::solve(std::span<const Part> doubled) {
  spend(solve_seconds_);
  return solve_exact(with_doubled(*problem_, doubled), {.seconds = seconds_});
}

std::vector<double> DoublingSolver::gains(std::span<const Part> doubled, Probability value,
                                          std::span<const Part> parts) {
  std::vector<double> result;
  result.reserve(parts.size());
  if (!goes_by_importance()) {
    std::vector<Part> more(doubled.begin(), doubled.end());
    more.emplace_back();
    for (const Part part : parts) {
      more.back() = part;
      result.push_back(std::max(0.0, rise(value, solve(more))));
    }
    return result;
  }
  spend(kSolutionsPerImportance * solve_seconds_);
  const Importance found = importance_for_gains(with_doubled(*problem_, doubled), {.seconds = seconds_});
  for (const Part part : parts)
    result.push_back(doubling_gain(problem_->network().probability(part), found[part]));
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
