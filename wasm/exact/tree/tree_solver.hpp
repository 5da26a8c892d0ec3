#pragma once

#include <memory>

#include "exact/tree/tree_plan.hpp"

namespace layercut::tree {

// Joins tables up a tree, for a block with any question. Its cost follows the block's treewidth.
std::unique_ptr<BlockSolver> tree_solver(const Problem& block, TreePlan plan, Using use);

}  // namespace layercut::tree
