#pragma once

// Exact answers for large networks: reductions, then on each block a frontier sweep or joins up a tree.
// docs/exact.md explains.

#include <cstdint>

#include "basics/progress.hpp"
#include "exact/meter.hpp"
#include "network/problem.hpp"

namespace layercut {

struct ExactCost {
  // Whether it is expected to fit the memory limit.
  bool feasible = true;
  // In WebAssembly, on one worker.
  double seconds = 0;
  double bytes = 0;
  // In the fullest table.
  double states = 0;
  // The most nodes that a state speaks of.
  std::uint32_t width = 0;
  // After the reductions.
  std::uint32_t arcs_left = 0;
};

// What solve_exact would take. It is quick on any network, and depends on no clock.
ExactCost predict_exact(const Problem& problem);

// It throws OverBudget past a limit: at once where the forecast is far past it.
Probability solve_exact(const Problem& problem, ExactLimits limits = {}, const Progress& progress = {});

}  // namespace layercut
