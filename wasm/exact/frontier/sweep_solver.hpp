#pragma once

#include <memory>

#include "exact/block_solver.hpp"
#include "exact/frontier/sweep_plan.hpp"

namespace layercut::frontier {

// The frontier programme, for a block with two terminals.
std::unique_ptr<BlockSolver> sweep_solver(const Network& block, SweepPlan plan, Using use);

}  // namespace layercut::frontier
