#pragma once

// Solves a problem again and again with other parts doubled, and counts the effort.

#include <span>
#include <vector>

#include "basics/progress.hpp"
#include "decisions/prospects.hpp"

namespace layercut {

class DoublingSolver {
 public:
  // The problem must outlive this. OverBudget where it cannot be solved exactly at all.
  DoublingSolver(const Problem& problem, Route route, double seconds, Progress progress);

  Probability solve(std::span<const Part> doubled);

  // For each of `parts`, that of doubling it as well. `value` is that of `doubled`. They bound sets of parts
  // only where this goes by importance.
  std::vector<Prospect> prospects(std::span<const Part> doubled, Probability value,
                                  std::span<const Part> parts);

  // Whether there is effort left for so many calls of `prospects`, each on so many parts.
  [[nodiscard]] bool affords(double calls, std::size_t parts) const;

  void spend(double seconds);

  // Whether a part's importance gives its gain. In a flow it does not, for a twin adds capacity too.
  [[nodiscard]] bool goes_by_importance() const {
    return problem_->match(when<Connection>(true), when<Demand>(false));
  }

 private:
  const Problem* problem_;
  Route route_;
  double seconds_;
  Progress progress_;
  double solve_seconds_;
  double spent_ = 0;
  double reported_ = 0;
};

}  // namespace layercut
