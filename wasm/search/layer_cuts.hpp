#pragma once

#include <vector>

#include "network/problem.hpp"

namespace layercut {

struct Cut {
  // In arc order.
  std::vector<ArcId> arcs;
  // `fails` is Pr(0(C)), the chance that every arc of the cut fails by itself. Risks and nodes may take the
  // cut out more often.
  Probability probability;
};

// Section 4.1: the arcs that lead from each layer to the next, from the sources to the farthest sink's
// layer. They share no arc, and each separates the sources from that sink. Without a path there are none.
std::vector<Cut> find_layer_cuts(const Problem& problem);

}  // namespace layercut
