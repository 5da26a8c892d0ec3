#pragma once

#include <cstdint>
#include <vector>

#include "reduction/skeleton.hpp"

namespace layercut {

// The blocks that paths from the source to the sinks must cross. Each is entered at one node, the source or a
// cut node. With one sink they form a chain. They are numbered from 1, each after the one that leads to it.
struct BlockTree {
  // By block, starting with the source for block 0. Empty if a sink is out of reach.
  std::vector<NodeId> entries;
  // By block, how many of its nodes are required.
  std::vector<std::uint32_t> required_count;
  // For each node that is left, its block other than those that it is the entry of; 0 for the source.
  std::vector<std::uint32_t> block;
  // The nodes that must be reached: the sinks, and the cut nodes on the way to them.
  std::vector<bool> required;
  // Each node's turn in a depth-first walk from the source.
  std::vector<std::uint32_t> turn;

  // No path needs to go on from such a node within its block.
  [[nodiscard]] bool ends_block(NodeId node) const {
    return required[node] && required_count[block[node]] == 1;
  }
};

// Removes what no path from the source to a sink needs: nodes out of reach, blocks that lead to no sink, and
// ways that lead back to a block's entry or on from its end. No sink is the source. Linear time.
BlockTree keep_relevant(Skeleton& graph, NodeId source, const std::vector<NodeId>& sinks);

}  // namespace layercut
