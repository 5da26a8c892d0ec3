#include "edges/reach_tree.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace layercut {

namespace {

constexpr EdgeId kNoEdge = std::numeric_limits<EdgeId>::max();

}  // namespace

ReachTree::ReachTree(const PresentEdges& edges, Side side)
    : edges_(&edges), side_(side), depths_(edges.graph().node_count()), parents_(depths_.size()) {}

void ReachTree::plant(NodeId root, const EdgeStates& states) {
  states_ = &states;
  std::fill(depths_.begin(), depths_.end(), kOut);
  spread(root, kNoEdge, 0);
}

void ReachTree::spread(NodeId node, EdgeId parent, std::uint32_t depth) {
  const std::uint8_t* states = states_->data();
  depths_[node] = depth;
  parents_[node] = parent;
  queue_.assign(1, node);
  for (std::size_t i = 0; i < queue_.size(); ++i) {
    const auto links = edges_->onward(side_, queue_[i]);
    const std::uint32_t next = depths_[queue_[i]] + 1;
    spent_ += links.size() + 1;
    for (const Link link : links) {
      if (depths_[link.node] != kOut || states[link.arc] == 0) continue;
      depths_[link.node] = next;
      parents_[link.node] = link.arc;
      queue_.push_back(link.node);
    }
  }
}

const Link* ReachTree::support(NodeId node, std::uint32_t depth) {
  for (const Link& link : edges_->onward(opposite(side_), node)) {
    ++spent_;
    if (depths_[link.node] < depth && (*states_)[link.arc] != 0) return &link;
  }
  return nullptr;
}

void ReachTree::offer(NodeId node) {
  if (depths_[node] != kOut) return;
  if (const Link* link = support(node, kBarred)) spread(node, link->arc, depths_[link->node] + 1);
}

void ReachTree::drop(NodeId node, std::uint32_t mark) {
  depths_[node] = mark;
  dropped_.push_back(node);
  const auto links = edges_->onward(side_, node);
  spent_ += links.size() + 1;
  for (const Link link : links) {
    if (hangs_by(link.node, link.arc)) shaken_.push_back(link.node);
  }
}

// A node may move only to a parent of smaller depth, which cannot be one of its own descendants. Those that
// find none are dropped, and then hung back wherever they can be.
void ReachTree::settle() {
  // Dropping a node shakes more.
  for (std::size_t next = 0; next < shaken_.size();) {
    const NodeId node = shaken_[next++];
    if (!has(node)) continue;
    if (const Link* link = support(node, depths_[node])) {
      parents_[node] = link->arc;
    } else {
      drop(node, kOut);
    }
  }
  for (const NodeId node : dropped_) offer(node);
}

const std::vector<NodeId>& ReachTree::loosen(NodeId node) {
  dropped_.clear();
  shaken_.assign(1, node);
  settle();
  return dropped_;
}

void ReachTree::bar(NodeId node) {
  dropped_.clear();
  shaken_.clear();
  if (has(node)) drop(node, kBarred);
  depths_[node] = kBarred;
  settle();
}

}  // namespace layercut
