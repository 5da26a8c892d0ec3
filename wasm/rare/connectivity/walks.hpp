#pragma once

#include <cstdint>
#include <vector>

#include "edges/likeliest_path.hpp"
#include "rare/connectivity/lazy_state.hpp"
#include "rare/model.hpp"

namespace layercut {

// The mirror of cut trials, for one sink. R is the sum, over the paths, of the chance that a path works times
// the chance that no likelier one does. A trial walks from the source, choosing each edge in proportion to
// the summed chances of the walks that go on from it, and draws the other edges as they are. Where those
// sums converge, no score exceeds 1. The walk heeds only the edges' own chances, and the score is then
// lowered by the chance that the path's risks hold off.
class Walks final : public Trials {
 public:
  // Finding the sums looks at about `effort` edges. The model must outlive the trials.
  Walks(const Model& model, std::uint64_t effort);

  // 0 where the sums do not converge, and then nothing can be drawn.
  [[nodiscard]] double scale() const override { return scale_; }
  double draw(Random& random, const StateListener& listener) override;
  [[nodiscard]] std::uint64_t spent() const override { return spent_ + likeliest_.spent(); }

 private:
  // Whether the sums settled.
  bool sum_walks(std::uint64_t effort);
  // The weight of a new path, or 0 if the walk was trapped.
  double walk(Random& random);

  const Model* model_;
  const PresentEdges* edges_;
  LazyState state_;
  LikeliestPath likeliest_;
  // For each edge, over the walks that start with it and never turn straight back.
  std::vector<double> sums_;
  double scale_ = 0;
  // The last walk to pass each node, and each edge.
  std::vector<std::uint64_t> node_walks_;
  std::vector<std::uint64_t> edge_walks_;
  std::vector<EdgeId> path_;
  std::uint64_t walks_ = 0;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
