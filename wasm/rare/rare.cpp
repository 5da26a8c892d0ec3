#include "rare/rare.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace layercut {

namespace {

// A little more than the 1.96 of a normal distribution, since the scores are skewed.
constexpr double kErrorsEachWay = 2.1;
constexpr double kBlockSeconds = 0.01;
constexpr std::uint64_t kFirstBlock = 64;
// Sums of logarithms are good to about this, which no count of trials improves.
constexpr double kRounding = 1e-12;
// Unbounded scores say little of those not drawn until this many carry their sum; or, in a short run, until
// half do and there are at least the second number. Lower gives narrow intervals sooner, and wrong ones.
constexpr double kEnoughCarriers = 15;
constexpr double kFewestCarriers = 4;
// Until then, they may have found only one part in this many of their share.
constexpr double kUnfound = 10;

constexpr const char* kTooFewTrials =
    "A few trials carry this estimate, so it may be far too low, and the interval reaches to a guaranteed "
    "bound. More time may narrow it.";
constexpr const char* kBlind =
    "This network can fail in more ways than could be listed, and sampling does not find them all. The "
    "interval therefore reaches to a guaranteed bound.";
constexpr const char* kNothingDrawn = "No trial had the rarer outcome, so only the interval is informative.";

// Never of zero width, also next to 1.
Interval between(double low, double high) {
  return {std::max(0.0, std::nextafter(low, 0.0)), std::min(1.0, std::nextafter(high, 1.0))};
}

}  // namespace

Finding add_up(const Pilot& pilot, const Tally& tally) {
  Finding found{pilot.known(), 0, pilot.doubt()};
  double unsure = 0;
  const double* sums = tally.data();
  for (const Share& share : pilot.shares()) {
    const Scores scores(sums);
    sums += Scores::kSums;
    const double scale = share.trials->scale();
    found.chance += scale * scores.mean;
    found.error = std::hypot(found.error, scale * scores.standard_error(share.trials->stake(), share.large));
    const double needed = std::clamp(scores.count / 2, kFewestCarriers, kEnoughCarriers);
    if (!share.trials->bounded() && scores.effective_count() < needed) unsure += scale * scores.mean;
  }
  found.doubt += kUnfound * unsure;
  found.too_few = kUnfound * unsure > found.chance;
  return found;
}

Blocks short_blocks(double rate) {
  const std::uint64_t largest = std::bit_floor(static_cast<std::uint64_t>(rate * kBlockSeconds) | 1);
  return {std::min(largest, kFirstBlock), largest};
}

RareEstimator::RareEstimator(const Problem& problem, double effort) : pilot_(problem, effort) {
  const auto per_second = [](const Share& share) { return kWorkPerSecond * share.time / share.work; };
  const auto& shares = pilot_.shares();
  const Share& lead = *std::max_element(shares.begin(), shares.end(),
                                        [](const Share& a, const Share& b) { return a.time < b.time; });
  nominal_rate_ = per_second(lead) * static_cast<double>(lead.trials->samples());
  for (const Share& share : shares) rates_.push_back(per_second(share) / nominal_rate_);
}

Blocks RareEstimator::blocks() const { return short_blocks(nominal_rate_); }

void RareEstimator::draw_block(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) {
  Random random(derive(seed, begin));
  for (std::size_t i = 0; i < rates_.size(); ++i) {
    Trials& trials = *pilot_.shares()[i].trials;
    for (std::uint64_t left = trials_due(rates_[i], end) - trials_due(rates_[i], begin); left > 0; --left)
      Scores::add(trials.draw(random, {}), &tally[i * Scores::kSums]);
  }
}

Estimate RareEstimator::summarize(const Tally& tally) const {
  const Finding found = add_up(pilot_, tally);
  const Interval bounds = pilot_.bounds();
  double chance = std::min(found.chance, 1.0);
  double error = std::max(found.error, kRounding * chance);
  const double reach = kErrorsEachWay * error;
  Interval range{chance - reach, chance + reach + found.doubt};

  std::vector<std::string> warnings;
  const bool belied = !pilot_.conditioned() && range.high < bounds.low;
  if (pilot_.blind() || belied || found.too_few) {
    range.high = 1;
    warnings.emplace_back(pilot_.blind() ? kBlind : kTooFewTrials);
  } else if (chance == 0) {
    warnings.emplace_back(kNothingDrawn);
  }
  if (range.low >= bounds.high) range.low = bounds.low;
  // Only where it may be far out is an estimate moved within the bounds, since that biases it. Its interval
  // goes with it, or else the bound would cut that to a sliver just where the trials are known to be off.
  if (pilot_.anneals() || belied) {
    chance = std::clamp(chance, bounds.low, bounds.high);
    range = {std::min(range.low, chance - reach), std::max(range.high, chance + reach + found.doubt)};
  }
  range = {std::min(chance, std::max(range.low, bounds.low)),
           std::max(chance, std::min(range.high, bounds.high))};
  if (range.high <= bounds.low) range.high = bounds.high;
  error = std::min(1.0, std::max(error, (range.high - range.low) / (2 * kErrorsEachWay)));

  Estimate estimate{{1 - chance, chance},
                    error,
                    between(1 - range.high, 1 - range.low),
                    between(range.low, range.high),
                    Estimate::Kind::kSampled,
                    {},
                    std::move(warnings)};
  if (pilot_.outcome() == Outcome::kWorks) {
    std::swap(estimate.value.works, estimate.value.fails);
    std::swap(estimate.works, estimate.fails);
  }
  return estimate;
}

}  // namespace layercut
