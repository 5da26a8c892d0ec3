#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "exact/tree/elimination.hpp"
#include "exact/tree/join_tree.hpp"

namespace layercut::tree {

// Keeps the cheapest tree that it has seen for a block, which must outlive it. It reads no clock.
class TreeSearch {
 public:
  explicit TreeSearch(const Problem& block) : block_(block) {}
  TreeSearch(const TreeSearch&) = delete;
  TreeSearch& operator=(const TreeSearch&) = delete;

  // Tries the tree of another elimination order. The first takes nearly linear time on any block.
  void eliminate();
  // Tries the tree that joins one arc after another.
  void follow(const std::vector<ArcId>& order);
  // Tries more orders and anneals the best tree, for about `seconds` or that `share` of its cost.
  void improve(double seconds, double share);

  // Infinite until there is a tree.
  [[nodiscard]] double best_seconds() const { return best_seconds_; }
  [[nodiscard]] TreePlan best_plan() const { return best_ ? best_->plan() : TreePlan{}; }
  [[nodiscard]] double spent() const { return spent_; }

 private:
  const ShapeMaker& shapes();
  void consider(JoinTree tree);
  void anneal(double seconds);

  const Problem& block_;
  std::optional<ShapeMaker> shapes_;
  std::optional<JoinTree> best_;
  double best_seconds_ = std::numeric_limits<double>::infinity();
  std::uint64_t orders_ = 0;
  double next_order_seconds_ = 0;
  double spent_ = 0;
};

}  // namespace layercut::tree
