#pragma once

#include <vector>

#include "network/network.hpp"

namespace layercut {

struct Cut {
  // In arc order.
  std::vector<ArcId> arcs;
  // `fails` is Pr(0(C)), the chance that every arc of the cut fails.
  Probability probability;
};

// Section 4.1: the arcs that lead from each layer to the next, from the source to the sink's layer.
// They share no arc, and each separates the source from the sink. Without a path there are none.
std::vector<Cut> find_layer_cuts(const Network& network);

}  // namespace layercut
