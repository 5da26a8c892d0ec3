#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "estimators/estimator.hpp"
#include "rare/pilot.hpp"
#include "rare/scores.hpp"

namespace layercut {

// An estimator for one block, whose relative error stays small as either outcome grows rare.
// docs/rare-failures.md explains. The problem must be as Pilot asks.
class RareEstimator final : public Estimator {
 public:
  explicit RareEstimator(const Problem& problem, Pilot::Means means = {});

  [[nodiscard]] const Pilot& pilot() const { return pilot_; }

  [[nodiscard]] Batches batches() const override;
  [[nodiscard]] double nominal_rate() const override { return nominal_rate_; }
  [[nodiscard]] Tally empty_tally() const override { return Tally(Scores::kSums * pilot_.shares().size()); }
  void draw_batch(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) override;
  [[nodiscard]] Estimate summarize(const Tally& tally) const override;

 private:
  Pilot pilot_;
  // Samples are counted in the share that takes most time. These are each share's trials for one of them.
  std::vector<double> rates_;
  double nominal_rate_ = 0;
};

// How many of a kind of trial are due within the first `samples` of a run. The first sample has one.
inline std::uint64_t trials_due(double rate, std::uint64_t samples) {
  return static_cast<std::uint64_t>(std::ceil(rate * static_cast<double>(samples)));
}

// Batches of about a hundredth of a second, at this many samples a second.
Batches short_batches(double rate);

}  // namespace layercut
