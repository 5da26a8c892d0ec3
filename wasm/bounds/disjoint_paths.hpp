#pragma once

#include <cstddef>
#include <cstdint>

#include "bounds/chains.hpp"
#include "edges/edge_graph.hpp"

namespace layercut {

// Paths that share no edge that can fail, and so work independently but for their risks.
struct DisjointPaths {
  std::size_t count = 0;
  // `works` is the chance that one at least works whole, which the reliability cannot fall below.
  Probability bound{0, 1};
  Blame blame = {};
};

// For one path, two and so on, the paths that are likeliest to work all at once (a minimum-cost flow), and of
// those families the best. It adds no further path once it has looked at `effort` edges. The graph is of the
// network's parts failing alone.
DisjointPaths find_disjoint_paths(const Network& network, const EdgeGraph& graph, std::uint64_t effort);

}  // namespace layercut
