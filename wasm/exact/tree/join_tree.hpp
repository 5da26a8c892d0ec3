#pragma once

#include <cstdint>
#include <vector>

#include "exact/tree/size_guess.hpp"
#include "exact/tree/tree_plan.hpp"
#include "sampling/random.hpp"

namespace layercut::tree {

// A binary tree whose leaves are a block's arcs: the order in which pieces are joined, with its guessed cost.
class JoinTree {
 public:
  // Its arguments must outlive it.
  JoinTree(const Problem& block, const ShapeMaker& shapes);

  // Either of these builds it. The first joins, at each node's turn, the pieces that touch the node.
  void join_by_nodes(const std::vector<NodeId>& order);
  // Gives up, and says so, where too many risks would be open.
  bool join_by_arcs(const std::vector<ArcId>& order);

  // Tries once at each join that matters to swap a piece with its parent's sibling, and accepts a swap that
  // makes two joins dearer by up to the share `heat`. Returns how many it tried.
  std::size_t rotate(double heat, Random& random);

  [[nodiscard]] double seconds() const;
  [[nodiscard]] TreePlan plan() const;

 private:
  // An arc's own number, or after those a join's.
  using PieceId = std::uint32_t;

  struct Piece {
    PieceShape shape;
    PieceId left = 0;
    PieceId right = 0;
    double seconds = 0;
  };

  [[nodiscard]] bool is_arc(PieceId id) const { return id < block_->network().arc_count(); }
  // Returns the join's cost.
  double measure(const PieceShape& a, const PieceShape& b, PieceShape& result) const;
  PieceId join(PieceId a, PieceId b);
  void try_swap(Piece& top, double slack, std::uint64_t choice);
  [[nodiscard]] std::vector<TreeStep> leaves() const;
  [[nodiscard]] std::vector<TreeStep> steps() const;

  const Problem* block_;
  const ShapeMaker* shapes_;
  TableCosts costs_;
  std::uint32_t most_border_;
  // The last is the root.
  std::vector<Piece> pieces_;
  PieceShape trial_;
  PieceShape trial_top_;
};

}  // namespace layercut::tree
