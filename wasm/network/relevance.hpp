#pragma once

#include <cstdint>
#include <vector>

#include "network/skeleton.hpp"

namespace layercut {

// The blocks that every path from the source to the sink crosses in turn.
struct Chain {
  // The source, the cut nodes and the sink. Block k runs from gates[k - 1] to gates[k]. Empty if there is no
  // path.
  std::vector<NodeId> gates;
  // For each node that is left, the block that it lies in or ends; 0 for the source.
  std::vector<std::uint32_t> block;

  [[nodiscard]] bool is_gate(NodeId node) const { return gates[block[node]] == node; }
};

// Removes what no path from the source to the sink needs: nodes out of reach, blocks off the chain, and ways
// that lead back to a block's start or on from its end. Linear time.
Chain keep_relevant(Skeleton& graph, NodeId source, NodeId sink);

}  // namespace layercut
