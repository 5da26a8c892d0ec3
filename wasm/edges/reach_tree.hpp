#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "edges/present_edges.hpp"

namespace layercut {

// The nodes that the source reaches, or that reach a sink, kept up to date as edges fail and are repaired.
// Each hangs from a parent of smaller depth, so a change costs about as much as it alters.
class ReachTree {
 public:
  // The edges must outlive the tree.
  ReachTree(const PresentEdges& edges, Side side);

  // Starts afresh. The caller changes `states` in place, and reports each change before the next.
  void plant(NodeId root, const EdgeStates& states);

  [[nodiscard]] bool has(NodeId node) const { return depths_[node] < kBarred; }
  [[nodiscard]] bool hangs_by(NodeId node, EdgeId edge) const { return parents_[node] == edge && has(node); }
  // The edge that a node of the tree, other than its root, hangs by.
  [[nodiscard]] EdgeId parent(NodeId node) const { return parents_[node]; }

  // An edge that leads, in the direction of the search, from `near` to `far`.
  void changed(EdgeId edge, NodeId near, NodeId far) {
    if ((*states_)[edge] == 0) {
      if (hangs_by(far, edge)) loosen(far);
    } else if (has(near) && depths_[far] == kOut) {
      spread(far, edge, depths_[near] + 1);
    }
  }

  // Any of the node's edges may have failed. Returns the nodes that were shaken loose; some are back.
  const std::vector<NodeId>& loosen(NodeId node);
  // Any of the node's edges may have been repaired.
  void offer(NodeId node);
  // No path may pass this node, until the next planting.
  void bar(NodeId node);

  // Edges looked at so far.
  [[nodiscard]] std::uint64_t spent() const { return spent_; }

 private:
  static constexpr std::uint32_t kOut = std::numeric_limits<std::uint32_t>::max();
  static constexpr std::uint32_t kBarred = kOut - 1;

  void spread(NodeId node, EdgeId parent, std::uint32_t depth);
  // A working link from a node of less than this depth, or null.
  const Link* support(NodeId node, std::uint32_t depth);
  void drop(NodeId node, std::uint32_t mark);
  void settle();

  const PresentEdges* edges_;
  Side side_;
  const EdgeStates* states_ = nullptr;
  std::vector<std::uint32_t> depths_;
  std::vector<EdgeId> parents_;
  std::vector<NodeId> queue_;
  std::vector<NodeId> shaken_;
  std::vector<NodeId> dropped_;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
