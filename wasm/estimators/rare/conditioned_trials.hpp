#pragma once

#include <cstdint>
#include <vector>

#include "estimators/rare/lazy_state.hpp"
#include "estimators/rare/trials.hpp"
#include "exact/flow_reach.hpp"

namespace layercut {

// cBAT-MCS's idea with many cuts at once: the chance that one of a family of disjoint cuts fails whole is
// known, and the trials are drawn on the condition that none does. A trial scores 1 if it is disconnected.
// This suits networks that fail often, or nearly always. There must be a path.
class ConditionedTrials final : public Trials {
 public:
  ConditionedTrials(const FlowGraph& graph, const Network& network);

  [[nodiscard]] Frame frame() const override { return frame_; }
  double draw(Random& random) override;
  [[nodiscard]] std::uint64_t work() const override { return from_source_.work(); }

 private:
  // A cut's random number picks its first working edge. The edges after that one are drawn as usual.
  struct Place {
    std::uint32_t number = 0;
    std::uint64_t first_from = 0;
    std::uint64_t first_until = 0;
  };

  [[nodiscard]] bool works(EdgeId edge) const;

  NodeId sink_;
  Frame frame_{};
  std::vector<Place> places_;
  LazyState state_;
  Reach from_source_;
};

}  // namespace layercut
