#pragma once

#include <cstdint>
#include <vector>

#include "bounds/disjoint_cuts.hpp"
#include "edges/reach.hpp"
#include "rare/connectivity/lazy_state.hpp"
#include "rare/model.hpp"

namespace layercut {

// cBAT-MCS's idea with many cuts at once: the chance that one of a family of disjoint cuts fails whole is
// known, and the trials are drawn on the condition that none does. A trial scores 1 if it has the outcome.
// This suits networks where both outcomes are then common. Only the edges' own failures count toward a cut's,
// which keeps the cuts independent whatever risks they share. The model must outlive the trials.
class ConditionedTrials final : public Trials {
 public:
  ConditionedTrials(const Model& model, const DisjointCuts& family, Outcome outcome);

  [[nodiscard]] double scale() const override { return scale_; }
  double draw(Random& random, const StateListener& listener) override;
  [[nodiscard]] std::uint64_t spent() const override { return from_source_.spent(); }

 private:
  // A cut's random number picks its first working edge. The edges after that one are drawn as usual.
  struct Place {
    std::uint32_t number = 0;
    std::uint64_t first_from = 0;
    std::uint64_t first_until = 0;
  };

  [[nodiscard]] bool works(EdgeId edge) const;

  const EdgeGraph* graph_;
  Outcome outcome_;
  double scale_;
  std::vector<Place> places_;
  LazyState state_;
  Reach from_source_;
};

}  // namespace layercut
