#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "network/part.hpp"
#include "rare/scores.hpp"

namespace layercut {

struct Measured {
  double value = 0;
  double standard_error = 0;
};

// The scores of one kind of trial for each part, nearly all of them 0.
class PartScores {
 public:
  explicit PartScores(Parts parts) : sums_(parts) {}

  // Adds to the score of the trial in hand. That of kNoPart is dropped.
  void add(Part part, double score) {
    if (part == kNoPart) return;
    if (sums_[part].in_hand == 0) touched_.push_back(part);
    sums_[part].in_hand += score;
  }

  void end_trial() {
    for (const Part part : touched_) {
      Sums& sums = sums_[part];
      const double score = std::exchange(sums.in_hand, 0);
      sums = {0, sums.scores + score, sums.squares + score * score, std::max(sums.largest, score)};
    }
    touched_.clear();
    ++trials_;
  }

  [[nodiscard]] Parts parts() const { return sums_.parts(); }
  [[nodiscard]] std::uint64_t trials() const { return trials_; }

  // The error allows for scores of `unseen`, or like the largest, that chance has withheld.
  [[nodiscard]] Measured mean(Part part, double unseen) const {
    const Sums& sums = sums_[part];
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

  ByPart<Sums> sums_;
  std::vector<Part> touched_;
  std::uint64_t trials_ = 0;
};

}  // namespace layercut
