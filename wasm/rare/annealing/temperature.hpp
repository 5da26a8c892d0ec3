#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "rare/lazy_state.hpp"
#include "rare/trials.hpp"

namespace layercut {

// The network with an outcome made common. Each edge's chance of the state that favours the outcome is raised
// to a power: at 0 the outcome is sure, and at 1 this is the network itself. The edges must outlive it.
class Temperature {
 public:
  Temperature(const PresentEdges& edges, Outcome outcome)
      : edges_(&edges),
        favouring_(outcome == Outcome::kWorks ? 1 : 0),
        costs_(edges.graph().edge_count()),
        thresholds_(costs_.size()) {
    for (const Link link : edges.all()) {
      const Probability own = edges.graph().probability(link.arc);
      costs_[link.arc] = surprise(own.of_state(favouring_ != 0), own.of_state(favouring_ == 0));
    }
    set_power(0);
  }

  void set_power(double power) {
    power_ = power;
    double cost = -1;
    std::uint64_t threshold = 0;
    for (const Link link : edges_->all()) {
      if (costs_[link.arc] != cost) {
        cost = costs_[link.arc];
        threshold = std::isfinite(cost) ? LazyState::threshold(std::exp(-power * cost)) : 0;
      }
      thresholds_[link.arc] = threshold;
    }
  }

  [[nodiscard]] double power() const { return power_; }
  // -ln of the favouring state's chance in the network itself. Infinite where that state is impossible.
  [[nodiscard]] double cost(EdgeId edge) const { return costs_[edge]; }

  // 1 for working.
  std::uint8_t draw(EdgeId edge, Random& random) const {
    return favouring_ ^ static_cast<std::uint8_t>(random.bits() >= thresholds_[edge]);
  }

  void draw_all(EdgeStates& states, Random& random) const {
    states.resize(costs_.size());
    for (const Link link : edges_->all()) states[link.arc] = draw(link.arc, random);
  }

 private:
  const PresentEdges* edges_;
  std::uint8_t favouring_;
  double power_ = 0;
  std::vector<double> costs_;
  std::vector<std::uint64_t> thresholds_;
};

}  // namespace layercut
