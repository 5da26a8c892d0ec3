#pragma once

#include <algorithm>

namespace layercut::frontier {

// What the steps so far have made of a node.
struct NodeShape {
  bool terminal = false;
  // Whether a later step leads into it, and out of it. With neither, it is not on the frontier.
  bool way_in = false;
  bool way_out = false;
  // Whether its failure still tells states apart.
  bool can_fail = false;
  int arcs = 0;
  int one_way_arcs = 0;
};

// Sums over the frontier, from which the number of states is guessed.
class FrontierShape {
 public:
  // `sign` is 1 to count a node, and -1 to take it out again.
  void add(const NodeShape& node, int sign) {
    if (node.terminal) terminals_ += sign;
    if (node.terminal || !(node.way_in || node.way_out)) return;
    nodes_ += sign;
    arcs_ += sign * std::min(node.arcs, 12);
    if (node.way_in && node.way_out) through_ += sign;
    if (node.one_way_arcs > 0) one_way_ += sign;
    if (node.can_fail) failing_ += sign;
    if (node.arcs == 0) bare_ += sign;
  }

  [[nodiscard]] int nodes() const { return nodes_; }

  // Roughly log2 of the states: a least-squares fit on backbones, grids, and dense and random networks.
  // A node that can be both entered and left counts for more, since it can be joined to the others.
  [[nodiscard]] double size() const {
    if (nodes_ == 0) return 0;
    const double per_through = 0.35 + 0.092 * arcs_ / nodes_ + 0.056 * one_way_;
    return 0.9 * nodes_ + per_through * through_ + 1.35 * terminals_ + 0.5 * failing_ - 1.3 * bare_;
  }

 private:
  int nodes_ = 0;
  int terminals_ = 0;
  int arcs_ = 0;
  int through_ = 0;
  int one_way_ = 0;
  int failing_ = 0;
  int bare_ = 0;
};

}  // namespace layercut::frontier
