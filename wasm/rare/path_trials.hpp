#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "max_flow/likeliest_path.hpp"
#include "rare/lazy_state.hpp"
#include "rare/trials.hpp"

namespace layercut {

// The mirror of cut trials, for one sink. R is the sum, over the paths, of the chance that a path works times
// the chance that no likelier one does. A trial walks from the source, choosing each edge in proportion to
// the summed chances of the walks that go on from it, and draws the other edges as they are. Where those
// sums converge, no score exceeds 1. Elsewhere only the paths under some cost can be drawn, by walks that are
// steered toward the likeliest.
class PathTrials final : public Trials {
 public:
  static constexpr Cost kAnyCost = std::numeric_limits<Cost>::max();

  // Each try at the sums looks at about `effort` edges. The edges must outlive the trials.
  PathTrials(const PresentEdges& edges, Cost below, std::uint64_t effort);

  // 0 where no sums will serve, and then nothing can be drawn.
  [[nodiscard]] double scale() const override { return scale_; }
  [[nodiscard]] bool bounded() const override { return below_ == kAnyCost; }
  double draw(Random& random, const StateListener& listener) override;
  [[nodiscard]] std::uint64_t work() const override { return work_ + likeliest_.work(); }

 private:
  // Whether the sums settled.
  bool sum_walks(const std::vector<NodeId>& order, double steering, std::uint64_t effort);
  // Scales the weights to a mean of 1, if enough walks arrive.
  bool try_walks();
  // The weight of a new path, or 0 if the walk was trapped.
  double walk(Random& random);

  const PresentEdges* edges_;
  LazyState state_;
  LikeliestPath likeliest_;
  // For each edge, over the walks that start with it and never turn straight back.
  std::vector<double> sums_;
  double scale_ = 0;
  Cost below_;
  // The last walk to pass each node, and each edge.
  std::vector<std::uint64_t> node_walks_;
  std::vector<std::uint64_t> edge_walks_;
  std::vector<EdgeId> path_;
  std::uint64_t walks_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace layercut
