#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "exact/job.hpp"
#include "network/variants.hpp"

namespace layercut {

// R at any points of an axis, asked for in rounds. All share one plan and one limit, past which OverBudget is
// thrown, and as many of a round's as fit in memory share one pass. The problem must outlive it.
class ExactCurve {
 public:
  ExactCurve(const Problem& problem, Axis axis, ExactLimits limits, const Progress& progress = {});

  // Call one before the first round. The first declines work that is forecast to be far past a limit. The
  // second is for work too long to try on the off chance, and declines any that is past either time.
  double expect(double rounds, double points);
  void insist(double rounds, double points);

  std::vector<Probability> at(const std::vector<double>& points);
  // The same of any variants in which only the parts that vary along the axis have other chances.
  std::vector<Probability> of(std::size_t count, const std::function<Problem(std::size_t)>& variant);

 private:
  Probability solve_alone(const Problem& variant);

  const Problem& problem_;
  Axis axis_;
  ExactLimits limits_;
  Meter meter_;
  // Then each point has other capacities, and a plan of its own.
  bool apart_;
  ExactJob job_;
  // What each variant adds to a pass, and how many a pass takes.
  Expense each_;
  double fitting_;
};

// In one round.
std::vector<Probability> exact_curve(const Problem& problem, Axis axis, const std::vector<double>& points,
                                     ExactLimits limits = {}, const Progress& progress = {});

}  // namespace layercut
