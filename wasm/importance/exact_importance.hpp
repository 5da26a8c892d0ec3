#pragma once

#include <vector>

#include "exact/exact.hpp"

namespace layercut {

// Birnbaum's importance: R with a part working less R with it failed, to ten digits however small it is.
using Importance = ByPart<double>;

// Refused past a limit, as solve_exact is.
Importance exact_importance(const Problem& problem, ExactLimits limits = {}, const Progress& progress = {});

// The same, but with 0 for the nodes that cannot fail, which saves time where only gains are wanted.
Importance importance_for_gains(const Problem& problem, ExactLimits limits);

}  // namespace layercut
