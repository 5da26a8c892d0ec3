#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

#include "cuts/cut_tree.hpp"
#include "rare/model.hpp"

namespace layercut {

// Likely minimal cuts. A tree of cuts is grown until its leaves hold nearly all the chance that it can see,
// or until about `effort` edges have been looked at. On a dense network it may reach no leaf, so the model's
// obvious cuts are listed too, with those that risks make obvious. The model must outlive the list.
class CutList {
 public:
  enum class Aim : std::uint8_t {
    // The unreliability.
    kTotal,
    // Unlikely cuts matter too, as for the importance of a part that lies only in such cuts.
    kEveryCut,
  };

  CutList(Model& model, Aim aim, std::uint64_t effort);

  [[nodiscard]] Aim aim() const { return aim_; }
  // Each with the model's own surprise, which is finite.
  [[nodiscard]] const std::vector<EdgeCut>& cuts() const { return cuts_; }
  [[nodiscard]] const CutKeys& keys() const { return keys_; }
  // Whether every cut is listed.
  [[nodiscard]] bool complete() const { return tree_.stubs().empty() && !declined_; }
  // With risks: the obvious cuts, at what they cost, for annealing to look near.
  [[nodiscard]] const std::vector<Seed>& seeds() const { return seeds_; }
  CutTree& tree() { return tree_; }

 private:
  // Returns its surprise, if the model can tell.
  std::optional<double> add(EdgeCut cut);
  void grow(double unlisted_share, std::uint64_t effort);
  void add_obvious(std::uint64_t effort);
  void add_struck(std::uint64_t effort);

  Model* model_;
  Aim aim_;
  CutTree tree_;
  std::vector<EdgeCut> cuts_;
  CutKeys keys_;
  bool declined_ = false;
  std::vector<Seed> seeds_;
};

// Draws the cuts that a tree has not listed, by dives from its stubs. For any f, the sum of Pr(0(C)) f(C)
// over those is e^log_scale() times the mean of weight · f(cut). The weights have no
// bound. The tree must outlive this, and not grow meanwhile.
class CutDiver {
 public:
  explicit CutDiver(CutTree& tree);

  [[nodiscard]] bool empty() const { return sums_.empty(); }
  [[nodiscard]] double log_scale() const { return std::log(sums_.back()) - offset_; }
  // The root mean square of the weights of some dives, which look at about `effort` edges.
  double usual_weight(std::uint64_t effort);

  // Nothing at a dead end.
  std::optional<CutTree::Dive> draw(Random& random) {
    return tree_->dive(tree_->stubs()[draw_index(sums_, random)], random);
  }

 private:
  CutTree* tree_;
  // Running sums of the guessed chances, times e^offset, which keeps them in range.
  std::vector<double> sums_;
  double offset_ = 0;
};

}  // namespace layercut
