#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "exact/block_solver.hpp"
#include "reduction/reduce.hpp"

namespace layercut {

// kGains is the importance of the arcs and of the nodes that can fail; kImportance is that of every part.
enum class ExactGoal : std::uint8_t { kForecast, kValue, kCurve, kGains, kImportance };

// A problem made ready: reduced, with a solver for each block, and a forecast. The forecast is rough for a
// job too small to be worth a trial run, unless it is the goal.
struct ExactJob {
  ExactJob(const Problem& problem, ExactGoal goal, ExactLimits limits);

  // Declines a job that is forecast to be far past a limit.
  void start(Meter& meter, Expense expected) const;

  // R in each variant. `other_bytes` is what the caller holds.
  std::vector<Probability> solve(const std::vector<TermValues>& variants, Meter& meter,
                                 double other_bytes) const;

  ReducedProblem reduced;
  std::vector<std::unique_ptr<BlockSolver>> solvers;
  BlockForecast forecast;
  // What the network, the reductions and the plans take, which `forecast` leaves out.
  Expense base;
  std::uint32_t arcs_left = 0;
};

// Rounding can leave a probability just over 1, or stuck at the least number above 0.
double tidy(double probability);

}  // namespace layercut
