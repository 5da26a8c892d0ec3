#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "rare/scores.hpp"

namespace layercut {

struct Measured {
  double value = 0;
  double standard_error = 0;
};

// The scores of one kind of trial for each coordinate, nearly all of them 0.
class PartScores {
 public:
  explicit PartScores(std::size_t coordinates) : sums_(coordinates) {}

  // Adds to the score of the trial in hand.
  void add(std::size_t coordinate, double score) {
    if (sums_[coordinate].in_hand == 0) touched_.push_back(coordinate);
    sums_[coordinate].in_hand += score;
  }

  void end_trial() {
    for (const std::size_t coordinate : touched_) {
      Sums& sums = sums_[coordinate];
      const double score = std::exchange(sums.in_hand, 0);
      sums = {0, sums.scores + score, sums.squares + score * score, std::max(sums.largest, score)};
    }
    touched_.clear();
    ++trials_;
  }

  [[nodiscard]] std::uint64_t trials() const { return trials_; }

  // The error allows for scores of `unseen`, or like the largest, that chance has withheld.
  [[nodiscard]] Measured mean(std::size_t coordinate, double unseen) const {
    const Sums& sums = sums_[coordinate];
    const auto count = static_cast<double>(trials_);
    const double reach = std::max(sums.largest, unseen);
    const double scatter = std::max(0.0, sums.squares - sums.scores * sums.scores / count);
    return {sums.scores / count, std::sqrt(scatter + kUnseenTrials * reach * reach) / count};
  }

 private:
  struct Sums {
    double in_hand = 0;
    double scores = 0;
    double squares = 0;
    double largest = 0;
  };

  std::vector<Sums> sums_;
  std::vector<std::size_t> touched_;
  std::uint64_t trials_ = 0;
};

}  // namespace layercut
