#pragma once

#include "exact/tree/tree_plan.hpp"

namespace layercut::tree {

// Makes the tables that `pilot_seconds` of effort pay for, and corrects the guesses for the rest by those.
BlockForecast forecast_tree(const Problem& block, const TreePlan& plan, Using use, double pilot_seconds);

}  // namespace layercut::tree
