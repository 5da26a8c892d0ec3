#include "rare/rare.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "basics/timings.hpp"

namespace layercut {

namespace {

constexpr double kBatchSeconds = 0.01;
constexpr std::uint64_t kFirstBatch = 64;

}  // namespace

Batches short_batches(double rate) {
  const std::uint64_t largest = std::bit_floor(static_cast<std::uint64_t>(rate * kBatchSeconds) | 1);
  return {std::min(largest, kFirstBatch), largest};
}

RareEstimator::RareEstimator(const Problem& problem, Pilot::Means means) : pilot_(problem, means) {
  const auto per_second = [](const Share& share) {
    return timing::kSearchedEdgesASecond * share.time / share.tried.effort;
  };
  const auto& shares = pilot_.shares();
  const Share& lead = *std::max_element(shares.begin(), shares.end(),
                                        [](const Share& a, const Share& b) { return a.time < b.time; });
  nominal_rate_ = per_second(lead) * static_cast<double>(lead.trials->samples());
  for (const Share& share : shares) rates_.push_back(per_second(share) / nominal_rate_);
}

Batches RareEstimator::batches() const { return short_batches(nominal_rate_); }

void RareEstimator::draw_batch(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) {
  Random random(derive(seed, begin));
  for (std::size_t i = 0; i < rates_.size(); ++i) {
    Trials& trials = *pilot_.shares()[i].trials;
    for (std::uint64_t left = trials_due(rates_[i], end) - trials_due(rates_[i], begin); left > 0; --left) {
      const double score = trials.draw(random, {});
      Scores::add(score, trials.deciding_cost(), &tally[i * Scores::kSums]);
    }
  }
}

Estimate RareEstimator::summarize(const Tally& tally) const {
  return estimate_of(weigh(pilot_.findings(tally)), pilot_.outcome(), pilot_.bounds());
}

}  // namespace layercut
