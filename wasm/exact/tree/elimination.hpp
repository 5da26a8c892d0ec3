#pragma once

#include <cstdint>
#include <vector>

#include "exact/tree/size_guess.hpp"

namespace layercut::tree {

// A node with more neighbours than this at its turn makes a border that no search will narrow enough.
constexpr std::uint32_t kWidestTried = 20;

// An order in which to eliminate the nodes, which is a tree decomposition: a node's neighbours at its turn
// become each other's. Seed 0 takes the node with fewest neighbours, which is quick. Any other takes the one
// that adds fewest links, and breaks ties its own way. Empty if it gets too wide. Adds its elementary steps
// to `effort`.
std::vector<NodeId> elimination_order(const Network& block, const ShapeMaker& shapes, std::uint64_t seed,
                                      double& effort);

}  // namespace layercut::tree
