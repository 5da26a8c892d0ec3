#pragma once

#include <cstdint>

#include "bounds/cuts_with_risks.hpp"
#include "bounds/disjoint_paths.hpp"
#include "network/problem.hpp"

namespace layercut {

// Both take a block of a reduced flow problem, whose terminals differ and never fail.

// Flows that each meet the demand and share no arc, nor a node that can fail by itself. One works if its
// nodes do, and its arcs have room for it. No further flow is added once `effort` edges have been looked at.
DisjointPaths find_disjoint_flows(const Problem& problem, std::uint64_t effort);

// The layer-cuts, each of which must carry the demand.
NeededCuts find_carrying_cuts(const Problem& problem);

}  // namespace layercut
