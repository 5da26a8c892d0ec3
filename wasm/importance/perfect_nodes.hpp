#pragma once

#include <cstddef>
#include <vector>

#include "exact/block_solver.hpp"

namespace layercut {

// The importance of the nodes that never fail and that a reduction with Using::kEveryPart leaves to its
// blocks. Each is a setback in the blocks that hold its arcs, so the solvers need no more states than without
// it.
class PerfectNodes {
 public:
  // None is looked at.
  explicit PerfectNodes(const ReducedProblem& reduced) : blocks_(reduced.blocks.size()) {}
  PerfectNodes(const Problem& problem, const ReducedProblem& reduced, const TermValues& values, Meter& meter);

  [[nodiscard]] const std::vector<Setback>& setbacks(std::size_t block) const {
    return blocks_[block].setbacks;
  }

  // Adds to each node's term what R loses with it, from what each block loses.
  void add_slopes(const std::vector<BlockSlopes>& found, std::vector<double>& slopes) const;

 private:
  struct BlockSetbacks {
    std::vector<Setback> setbacks;
    // By setback, its place in `nodes_`.
    std::vector<std::size_t> owners;
  };

  struct Node {
    Term term;
    // What the reduction's factor comes to without it.
    Fallen factor;
  };

  void add(std::size_t block, Setback setback);

  std::vector<BlockSetbacks> blocks_;
  std::vector<Node> nodes_;
};

}  // namespace layercut
