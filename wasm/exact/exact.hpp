#pragma once

// Exact answers for large networks: reductions, then a frontier programme on each block. docs/exact.md
// explains.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "exact/meter.hpp"
#include "network/network.hpp"
#include "network/progress.hpp"

namespace layercut {

struct ExactCost {
  // Whether it is expected to fit the memory limit.
  bool feasible = true;
  // In WebAssembly, on one worker.
  double seconds = 0;
  double bytes = 0;
  // At the fullest step.
  double states = 0;
  // The most nodes on the frontier at once.
  std::uint32_t width = 0;
  // After the reductions.
  std::uint32_t arcs_left = 0;
};

// What solve_exact would take. It is quick on any network, and depends on no clock.
ExactCost predict_exact(const Network& network);

// This and the calls below throw a Refusal past a limit: at once where the forecast is far past it.
Probability solve_exact(const Network& network, ExactLimits limits = {}, const Progress& progress = {});

// R for `count` variants of a network, which differ from it only in their arcs' probabilities. They share one
// order, and as many as fit in memory share one pass.
std::vector<Probability> exact_curve(const Network& network, std::size_t count,
                                     const std::function<Network(std::size_t)>& variant,
                                     ExactLimits limits = {}, const Progress& progress = {});

// Birnbaum's importance: R with a part working less R with it failed, to ten digits however small it is.
struct Importance {
  std::vector<double> arcs;
  // For every node; 0 for one that cannot fail.
  std::vector<double> nodes;
};

Importance exact_importance(const Network& network, ExactLimits limits = {}, const Progress& progress = {});

}  // namespace layercut
