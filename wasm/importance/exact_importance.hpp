#pragma once

#include <vector>

#include "exact/exact.hpp"

namespace layercut {

// Birnbaum's importance: R with a part working less R with it failed, to ten digits however small it is.
struct Importance {
  std::vector<double> arcs;
  // For every node; 0 for one that cannot fail.
  std::vector<double> nodes;
};

// Refused past a limit, as solve_exact is.
Importance exact_importance(const Problem& problem, ExactLimits limits = {}, const Progress& progress = {});

}  // namespace layercut
