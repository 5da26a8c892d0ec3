#pragma once

// Exact answers for large networks: reductions, then on each block a frontier sweep or joins up a tree.
// docs/exact.md explains.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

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

// This and the calls below throw OverBudget past a limit: at once where the forecast is far past it.
Probability solve_exact(const Problem& problem, ExactLimits limits = {}, const Progress& progress = {});

// R for `count` variants of a network, which differ from it only in the probabilities of the arcs, and of
// the nodes that can fail or age. They share one order, and as many as fit in memory share one
// pass. Where `capacities_vary`, each is solved alone.
std::vector<Probability> exact_curve(const Problem& problem, std::size_t count,
                                     const std::function<Problem(std::size_t)>& variant,
                                     ExactLimits limits = {}, const Progress& progress = {});

}  // namespace layercut
