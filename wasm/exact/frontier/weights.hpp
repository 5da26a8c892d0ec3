#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "exact/frontier/state_table.hpp"
#include "network/probability.hpp"

namespace layercut::frontier {

// A weight before a step, and room for two after it, in two lists that change places.
constexpr double kBytesPerWeight = 3 * sizeof(double);

// The probability of each state of a sweep, in several lanes: one for each set of probabilities.
// Both outcomes are sums of products, so each keeps its digits however small it is.
class Weights {
 public:
  explicit Weights(std::size_t lanes) : now_((kFirstState + 1) * lanes, 1), outcomes_(lanes, {0, 0}) {}

  // Follows a step that leaves `count` states, and whose part has these probabilities in the lanes.
  void advance(const std::vector<Branches>& branches, std::size_t count, std::span<const Probability> part) {
    const std::size_t lanes = outcomes_.size();
    renew(next_, (kFirstState + count) * lanes);
    next_.resize((kFirstState + count) * lanes);
    const double* weight = now_.data() + kFirstState * lanes;
    for (const auto [fails, works] : branches) {
      for (std::size_t lane = 0; lane < lanes; ++lane, ++weight) {
        next_[fails * lanes + lane] += *weight * part[lane].fails;
        next_[works * lanes + lane] += *weight * part[lane].works;
      }
    }
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      outcomes_[lane].fails += next_[kCut * lanes + lane];
      outcomes_[lane].works += next_[kJoined * lanes + lane];
    }
    std::swap(now_, next_);
  }

  // R, once every step is taken.
  [[nodiscard]] Probability outcome(std::size_t lane) const { return outcomes_[lane]; }

 private:
  std::vector<double> now_;
  std::vector<double> next_;
  std::vector<Probability> outcomes_;
};

}  // namespace layercut::frontier
