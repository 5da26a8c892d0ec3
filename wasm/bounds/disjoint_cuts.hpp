#pragma once

#include <cstdint>
#include <vector>

#include "max_flow/flow_graph.hpp"

namespace layercut {

// Cuts that share no edge, and so fail independently.
struct DisjointCuts {
  std::vector<std::vector<EdgeId>> cuts;
  // `works` is the chance that none fails whole, which the reliability cannot exceed.
  Probability bound;
};

// The best of three families: the layer-cuts from the source, those from the sink, and the likeliest cut
// taken again and again (looking at about `effort` edges) with layer-cuts between. Several sinks each add
// the edges into them. Every sink must be within reach.
DisjointCuts find_disjoint_cuts(const FlowGraph& graph, std::uint64_t effort);

}  // namespace layercut
