#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "exact/tree/tree_plan.hpp"

namespace layercut::tree {

// A piece, as far as the planner needs to know it.
struct PieceShape {
  struct End {
    NodeId node;
    // Its arcs within the piece.
    std::uint32_t arcs;
  };

  // By rising node. The planner numbers the risks on from the nodes, so the open ones come last.
  std::vector<End> border;
  std::uint32_t risks = 0;
  std::uint32_t arcs = 0;
  std::uint32_t one_way_arcs = 0;
  // Those that are no longer on the border.
  std::uint32_t terminals = 0;
  // A rough log2 of its states.
  double size = 0;

  [[nodiscard]] std::span<const End> nodes() const { return std::span(border).first(border.size() - risks); }
  [[nodiscard]] std::span<const End> open_risks() const { return std::span(border).last(risks); }
};

// Makes the shapes of a block's pieces, and guesses their tables' sizes.
class ShapeMaker {
 public:
  explicit ShapeMaker(const Problem& block);

  // In a flow the terminals lie on known sides of every cut, so they are on no border.
  [[nodiscard]] bool is_pinned(NodeId node) const { return flow_ && terminal_[node]; }

  // Nodes and risks.
  [[nodiscard]] std::uint32_t end_count() const { return static_cast<std::uint32_t>(degree_.size()); }

  [[nodiscard]] PieceShape of_arc(ArcId id) const;
  Overlap join(const PieceShape& a, const PieceShape& b, PieceShape& result) const;

 private:
  void guess_size(PieceShape& shape) const;

  const Network* network_;
  bool flow_;
  std::vector<bool> terminal_;
  std::vector<std::uint32_t> degree_;
  // How many times more bits a flow's states take than partitions do.
  double flow_factor_ = 1;
  double bits_per_arc_ = 1;
};

}  // namespace layercut::tree
