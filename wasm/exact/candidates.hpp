#pragma once

#include <memory>
#include <vector>

#include "exact/block_solver.hpp"

namespace layercut {

struct Candidate {
  std::unique_ptr<BlockSolver> solver;
  BlockForecast forecast;
};

// Plans a block for the sweep, for the tree, or for both, with guessed forecasts. The search for plans stops
// at a fraction of the best one's cost, or after about `seconds`. What it took is added to `spent`.
std::vector<Candidate> plan_block(const Problem& block, Using use, double seconds, double& spent);

// Orders them: those that fit in memory first, and the quickest first among those. Drops any that is far
// slower than the first.
void rank(std::vector<Candidate>& candidates, bool with_slopes, double most_bytes);

}  // namespace layercut
