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
        thresholds_(rates_.size()),
        free_(rates_.size(), 1) {
    for (SwitchId id = 0; id < rates_.size(); ++id) {
      thresholds_[id] = threshold_of(std::exp(-true_costs_[id]));
      if (true_costs_[id] > 0 && std::isfinite(rates_[id])) heated_.push_back(id);
    }
  }

  // The outcome is still common at the power `onset`, so a risk that is rare by then would be gone from the
  // states before it could show that it matters. The last `risks` switches stay cheap until then, and catch
  // up after.
  void delay(std::size_t risks, double onset) {
    first_delayed_ = rates_.size() - risks;
    onset_ = onset;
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

  // A held switch is sure to fail.
  void hold(SwitchId id) { free_[id] = 0; }
  void let_go(SwitchId id) { free_[id] = 1; }
  [[nodiscard]] bool is_held(SwitchId id) const { return free_[id] == 0; }

  [[nodiscard]] double power() const { return power_; }
  [[nodiscard]] double cost(SwitchId id) const { return cost(id, power_); }
  [[nodiscard]] double cost(SwitchId id, double power) const {
    const double own = true_costs_[id];
    if (!std::isfinite(rates_[id])) return own;
    const double usual = std::min(own, power * rates_[id]);
    if (id < first_delayed_ || own <= kCostAtOnset) return usual;
    return std::min(usual, power < onset_ ? kCostAtOnset * power / onset_
                                          : own - (own - kCostAtOnset) * (1 - power) / (1 - onset_));
  }

  // 1 for working.
  std::uint8_t draw(SwitchId id, Random& random) const {
    return (favouring_ ^ static_cast<std::uint8_t>(random.bits() >= thresholds_[id])) & free_[id];
  }

  void draw_all(EdgeStates& states, Random& random) const {
    states.resize(rates_.size());
    for (SwitchId id = 0; id < states.size(); ++id) states[id] = draw(id, random);
  }

 private:
  // In nats. Less keeps a rare risk in more of the states, and crowds out those that do without it.
  static constexpr double kCostAtOnset = 3;

  std::uint8_t favouring_;
  double power_ = 1;
  std::size_t first_delayed_ = SIZE_MAX;
  double onset_ = 0;
  SwitchCosts true_costs_;
  std::vector<double> rates_;
  std::vector<SwitchId> heated_;
  std::vector<std::uint64_t> thresholds_;
  std::vector<std::uint8_t> free_;
};

}  // namespace layercut
