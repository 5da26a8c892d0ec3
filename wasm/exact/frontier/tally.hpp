#pragma once

namespace layercut::frontier {

// What the steps so far have made of a node.
struct FrontierNode {
  bool terminal = false;
  // Whether a later step leads into it, and out of it. With neither, it is not on the frontier.
  bool way_in = false;
  bool way_out = false;
  bool can_fail = false;
  int arcs = 0;
  int one_way_arcs = 0;
};

// Sums over the frontier, from which the number of states is guessed.
struct FrontierTally {
  int nodes = 0;
  int terminals = 0;
  int ways_in = 0;
  int ways_out = 0;
  int one_way = 0;
  int failing = 0;

  // `sign` is 1 to count a node, and -1 to take it out again.
  void add(const FrontierNode& node, int sign) {
    if (node.terminal) terminals += sign;
    if (node.terminal || !(node.way_in || node.way_out)) return;
    nodes += sign;
    if (node.way_in) ways_in += sign;
    if (node.way_out) ways_out += sign;
    if (node.one_way_arcs > 0) one_way += sign;
    if (node.can_fail) failing += sign;
  }

  [[nodiscard]] double size() const {
    if (nodes == 0) return 0;
    const double pairs = static_cast<double>(ways_in) * ways_out / nodes;
    return nodes + 0.6 * pairs + 0.15 * pairs * one_way + 0.4 * failing + terminals;
  }
};

}  // namespace layercut::frontier
