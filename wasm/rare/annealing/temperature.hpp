#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "rare/trials.hpp"

namespace layercut {

using SwitchId = std::uint32_t;

// For each switch, -ln of the chance of its state that favours the outcome. Infinite where that is
// impossible.
using SwitchCosts = std::vector<double>;

inline SwitchCosts costs_of(const std::vector<Probability>& switches, Outcome outcome) {
  const bool works = outcome == Outcome::kWorks;
  SwitchCosts costs;
  costs.reserve(switches.size());
  for (const Probability each : switches)
    costs.push_back(surprise(each.of_state(works), each.of_state(!works)));
  return costs;
}

// The system with an outcome made common. As a power goes from 0 to 1, each switch's cost climbs from 0 at
// its own rate, until it is the true one.
class Temperature {
 public:
  // No rate is below its cost.
  Temperature(Outcome outcome, SwitchCosts costs, std::vector<double> rates)
      : favouring_(outcome == Outcome::kWorks ? 1 : 0),
        true_costs_(std::move(costs)),
        rates_(std::move(rates)),
        thresholds_(rates_.size()) {
    for (SwitchId id = 0; id < rates_.size(); ++id) {
      thresholds_[id] = threshold_of(std::exp(-true_costs_[id]));
      if (true_costs_[id] > 0 && std::isfinite(rates_[id])) heated_.push_back(id);
    }
  }

  void set_power(double power) {
    power_ = power;
    double last = -1;
    std::uint64_t threshold = 0;
    for (const SwitchId id : heated_) {
      const double now = cost(id);
      if (std::exchange(last, now) != now) threshold = threshold_of(std::exp(-now));
      thresholds_[id] = threshold;
    }
  }

  [[nodiscard]] double power() const { return power_; }
  [[nodiscard]] double cost(SwitchId id) const { return cost(id, power_); }
  [[nodiscard]] double cost(SwitchId id, double power) const {
    return std::isfinite(rates_[id]) ? std::min(true_costs_[id], power * rates_[id]) : true_costs_[id];
  }

  // 1 for working.
  std::uint8_t draw(SwitchId id, Random& random) const {
    return favouring_ ^ static_cast<std::uint8_t>(random.bits() >= thresholds_[id]);
  }

  void draw_all(EdgeStates& states, Random& random) const {
    states.resize(rates_.size());
    for (SwitchId id = 0; id < states.size(); ++id) states[id] = draw(id, random);
  }

 private:
  std::uint8_t favouring_;
  double power_ = 1;
  SwitchCosts true_costs_;
  std::vector<double> rates_;
  std::vector<SwitchId> heated_;
  std::vector<std::uint64_t> thresholds_;
};

}  // namespace layercut
