#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "exact/cuts_tree.hpp"
#include "sampling/random.hpp"

namespace layercut {

// Draws minimal cuts, each nearly in proportion to the chance that it fails whole. The likeliest are listed
// beforehand; the others are reached by dives from the stubs of the tree, so every cut can be drawn.
// For any f, the sum over the minimal cuts of Pr(0(C)) f(C) is scale() times the mean of weight · f(cut).
// The graph must outlive the sampler.
class CutSampler {
 public:
  enum class Aim {
    // Their total. A listed cut weighs exactly 1.
    kTotal,
    // Unlikely cuts matter too, so half the draws are shared evenly over the list.
    kEveryCut,
  };

  // Preparing looks at about `effort` edges.
  CutSampler(const FlowGraph& graph, Aim aim, std::uint64_t effort);

  [[nodiscard]] double scale() const { return scale_; }
  // The usual weight of a cut that is not listed, or 0 if all are.
  [[nodiscard]] double unlisted_weight() const { return tree_.stubs().empty() ? 0 : 1 / dive_boost_; }
  [[nodiscard]] std::uint64_t work() const { return tree_.work(); }

  // At a dead end there is no cut. The cut lasts until the next draw.
  struct Draw {
    const EdgeCut* cut;
    double weight;
  };
  Draw draw(Random& random);

 private:
  void fit_entropy(std::uint64_t effort);
  void grow(double unlisted_share, std::uint64_t effort);
  // Sets the chances of drawing from the tree as it stands. Returns the masses of the list and of the stubs.
  std::pair<double, double> weigh();
  // The root mean square of a dive's weight.
  double try_dives(std::uint64_t effort);
  Draw dive(Random& random);

  CutTree tree_;
  // Masses are chances times e^offset, which keeps them in range.
  double offset_ = 0;
  // ln of how much the dives found beyond the tree's guesses.
  double correction_ = 0;
  double dive_boost_ = 1;
  double dive_chance_ = 0;
  double scale_ = 0;
  std::vector<double> cut_sums_;
  std::vector<double> cut_weights_;
  std::vector<double> stub_sums_;
  std::optional<CutTree::Dive> dived_;
};

}  // namespace layercut
