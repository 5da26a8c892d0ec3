#pragma once

#include <cstdint>
#include <vector>

#include "edges/edge_graph.hpp"

namespace layercut {

// Cuts that share no edge, and so fail independently.
struct DisjointCuts {
  std::vector<std::vector<EdgeId>> cuts;
  // `works` is the chance that none fails whole, which the reliability cannot exceed.
  Probability bound;
};

// Three families, the best first: the layer-cuts from the source, those from the sink, and the likeliest cut
// taken again and again (looking at about `effort` edges) with layer-cuts between. Several sinks each add
// the edges into them. Every sink must be within reach.
std::vector<DisjointCuts> find_disjoint_cuts(const EdgeGraph& graph, std::uint64_t effort);

// Cuts that are quick to find, each once: those of the families, and the likeliest around each of several
// sinks, for as many as a few times `effort` edges allow.
std::vector<std::vector<EdgeId>> find_obvious_cuts(const EdgeGraph& graph,
                                                   const std::vector<DisjointCuts>& families,
                                                   std::uint64_t effort);

}  // namespace layercut
