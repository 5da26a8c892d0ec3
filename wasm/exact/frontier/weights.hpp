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

// The probability of each state of a sweep, in several variants: one for each set of probabilities.
// Both outcomes are sums of products, so each keeps its digits however small it is.
class Weights {
 public:
  explicit Weights(std::size_t variants)
      : now_((kFirstState + 1) * variants, 1), outcomes_(variants, {0, 0}) {}

  // Follows a step that leaves `count` states, and whose part has these probabilities in the variants.
  void advance(const std::vector<Branches>& branches, std::size_t count, std::span<const Probability> part) {
    const std::size_t variants = outcomes_.size();
    renew(next_, (kFirstState + count) * variants);
    next_.resize((kFirstState + count) * variants);
    const double* weight = now_.data() + kFirstState * variants;
    for (const auto [fails, works] : branches) {
      for (std::size_t variant = 0; variant < variants; ++variant, ++weight) {
        next_[fails * variants + variant] += *weight * part[variant].fails;
        next_[works * variants + variant] += *weight * part[variant].works;
      }
    }
    for (std::size_t variant = 0; variant < variants; ++variant) {
      outcomes_[variant].fails += next_[kCut * variants + variant];
      outcomes_[variant].works += next_[kJoined * variants + variant];
    }
    std::swap(now_, next_);
  }

  // R, once every step is taken.
  [[nodiscard]] Probability outcome(std::size_t variant) const { return outcomes_[variant]; }

 private:
  std::vector<double> now_;
  std::vector<double> next_;
  std::vector<Probability> outcomes_;
};

}  // namespace layercut::frontier
