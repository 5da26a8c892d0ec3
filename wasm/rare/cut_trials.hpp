#pragma once

#include <cstdint>
#include <vector>

#include "cuts/nearest_cut.hpp"
#include "rare/cut_list.hpp"
#include "rare/lazy_state.hpp"
#include "rare/trials.hpp"

namespace layercut {

// A failed state has exactly one minimal cut that has failed whole and whose tails the source all reaches:
// the failed cut nearest the source. So the unreliability is the sum, over the minimal cuts, of Pr(0(C))
// times the chance that the source reaches every tail of C. A trial draws a cut, draws the other edges as
// they are, and scores the cut's weight if its tails are reached. The rarer failures are, the surer that is.
// The graph and the list must outlive the trials.
class CutTrials : public Trials {
 public:
  explicit CutTrials(const FlowGraph& graph)
      : graph_(&graph), state_(graph), from_source_(graph, Side::kSource) {}

  [[nodiscard]] std::uint64_t work() const override { return from_source_.work(); }

 protected:
  [[nodiscard]] const FlowGraph& graph() const { return *graph_; }
  double score(const EdgeCut& cut, double weight, Random& random, const StateListener& listener);

 private:
  const FlowGraph* graph_;
  LazyState state_;
  Reach from_source_;
};

// The listed cuts, of which there must be one. Each is drawn in proportion to its chance; or, where every cut
// matters, half the draws are shared evenly.
class ListedCutTrials final : public CutTrials {
 public:
  ListedCutTrials(const FlowGraph& graph, const CutList& list);

  [[nodiscard]] double scale() const override { return scale_; }
  [[nodiscard]] bool bounded() const override { return true; }
  [[nodiscard]] double stake_of(EdgeId edge) const override { return stakes_[edge]; }
  double draw(Random& random, const StateListener& listener) override;

 private:
  const std::vector<EdgeCut>* cuts_;
  std::vector<double> sums_;
  std::vector<double> weights_;
  std::vector<double> stakes_;
  double scale_ = 0;
};

// Unlisted cuts, drawn by dives. Finding their usual weight looks at about `effort` edges.
class DivedCutTrials final : public CutTrials {
 public:
  // Those that cost `from` or more, and less than `below`. If `tame`, only those whose dives weigh no more
  // than some times the usual, so that the scores have a bound.
  struct Scope {
    Cost from = 0;
    Cost below = kNeverFails;
    bool tame = false;
  };

  DivedCutTrials(const PresentEdges& edges, CutList& list, Scope scope, std::uint64_t effort);

  [[nodiscard]] double scale() const override { return diver_.scale() * full_weight_; }
  [[nodiscard]] bool bounded() const override { return scope_.tame; }
  double draw(Random& random, const StateListener& listener) override;
  [[nodiscard]] std::uint64_t work() const override { return CutTrials::work() + list_->tree().work(); }

  // Whether a failed state, whose witness is not listed, is among those measured.
  bool measures(const EdgeStates& states);

 private:
  [[nodiscard]] bool in_scope(const CutTree::Dive& dive) const;

  CutList* list_;
  Scope scope_;
  CutDiver diver_;
  // The weight that scores 1.
  double full_weight_;
  ReachTree reached_;
  NearestCut nearest_;
};

}  // namespace layercut
