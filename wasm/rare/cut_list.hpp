#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <unordered_set>
#include <vector>

#include "bounds/disjoint_cuts.hpp"
#include "cuts/cut_tree.hpp"
#include "max_flow/present_edges.hpp"

namespace layercut {

// Likely minimal cuts. A tree of cuts is grown until its leaves hold nearly all the chance that it can see,
// or until about `effort` edges have been looked at. On a dense network it may reach no leaf, so the cuts at
// the terminals and some disjoint ones are listed too. The edges must outlive the list.
class CutList {
 public:
  enum class Aim : std::uint8_t {
    // The unreliability.
    kTotal,
    // Unlikely cuts matter too, as for the importance of a part that lies only in such cuts.
    kEveryCut,
  };

  CutList(const PresentEdges& edges, const DisjointCuts& disjoint, Aim aim, std::uint64_t effort);

  [[nodiscard]] Aim aim() const { return aim_; }
  [[nodiscard]] const std::vector<EdgeCut>& cuts() const { return cuts_; }
  // Those of their witnesses.
  [[nodiscard]] const std::unordered_set<std::uint64_t>& keys() const { return keys_; }
  // Whether every cut is listed.
  [[nodiscard]] bool complete() const { return tree_.stubs().empty(); }
  CutTree& tree() { return tree_; }

 private:
  void fit_entropy(std::uint64_t effort);
  void grow(double unlisted_share, std::uint64_t effort);
  void add_obvious(const PresentEdges& edges, const DisjointCuts& disjoint, std::uint64_t effort);

  Aim aim_;
  CutTree tree_;
  std::vector<EdgeCut> cuts_;
  std::unordered_set<std::uint64_t> keys_;
};

// Draws the cuts that a tree has not listed, by dives from its stubs. For any f, the sum of Pr(0(C)) f(C)
// over those that cost less than `below` is scale() times the mean of weight · f(cut). The weights have no
// bound. The tree must outlive this, and not grow meanwhile.
class CutDiver {
 public:
  CutDiver(CutTree& tree, Cost below);

  [[nodiscard]] bool empty() const { return stubs_.empty(); }
  [[nodiscard]] double scale() const { return empty() ? 0 : std::exp(std::log(sums_.back()) - offset_); }
  // The mean cost that the stubs still owe, in nats.
  [[nodiscard]] double owed() const;
  // The root mean square of the weights of some dives, which look at about `effort` edges.
  double usual_weight(std::uint64_t effort);

  // Nothing at a dead end.
  std::optional<CutTree::Dive> draw(Random& random) {
    return tree_->dive(stubs_[draw_index(sums_, random)], below_, random);
  }

 private:
  CutTree* tree_;
  Cost below_;
  std::vector<CutTree::Stub> stubs_;
  // Running sums of the guessed chances, times e^offset, which keeps them in range.
  std::vector<double> sums_;
  double offset_ = 0;
};

}  // namespace layercut
