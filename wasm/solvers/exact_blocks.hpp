#pragma once

#include <vector>

#include "solvers/solver.hpp"

namespace layercut {

// Solves the smallest blocks first, and passes over any that would not fit in what is left of `seconds` of
// effort. With `spare_largest`, the largest is left unsolved whatever it would cost.
SolvedBlocks solve_cheap_blocks(const std::vector<Problem>& blocks, double seconds,
                                bool spare_largest = false);

}  // namespace layercut
