#include "solvers/series.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "basics/refusal.hpp"
#include "rare/rare.hpp"

namespace layercut {

namespace {

// The part of the time that is shared evenly, so that a block can show what its pilot missed.
constexpr double kEvenTime = 0.2;
// An exact factor is good to about ten digits, so no interval claims more, however sure the sampled rest is.
constexpr double kRounding = 1e-10;
// With nothing left to sample, one batch holds every trial.
constexpr std::uint64_t kEveryTrial = std::uint64_t{1} << 40;

// The intervals' ends are combined, which is wider than need be, and holds however lopsided they are.
Estimate both(Estimate a, const Estimate& b) {
  const Probability worst = in_series({a.works.low, a.fails.high}, {b.works.low, b.fails.high});
  const Probability best = in_series({a.works.high, a.fails.low}, {b.works.high, b.fails.low});
  const Probability value = in_series(a.value, b.value);
  a.standard_error = std::hypot(a.standard_error * std::hypot(b.value.works, b.standard_error),
                                b.standard_error * a.value.works);
  a.kind = std::max(a.kind, b.kind);
  const bool exact = a.kind == Estimate::Kind::kExact;
  if (!a.at_least) a.at_least = b.at_least;
  a.value = {value.works, std::min(value.fails, 1.0)};
  const double rounding = kRounding * std::min(value.works, value.fails);
  a.standard_error = exact ? 0 : std::max(a.standard_error, rounding / 2);
  // The further step keeps an interval from closing up next to 1.
  const auto outward = [&](double low, double middle, double high) {
    if (exact) return Interval{middle, middle};
    return Interval{std::nextafter(std::min(low, middle - rounding), 0.0),
                    std::min(1.0, std::nextafter(std::max(high, middle + rounding), 1.0))};
  };
  a.works = outward(worst.works, a.value.works, best.works);
  a.fails = outward(best.fails, a.value.fails, worst.fails);
  for (const std::string& warning : b.warnings) {
    if (std::find(a.warnings.begin(), a.warnings.end(), warning) == a.warnings.end())
      a.warnings.push_back(warning);
  }
  return a;
}

class Series final : public Estimator {
 public:
  Series(Probability factor, std::vector<SampledBlock> blocks)
      : factor_(factor), worst_(factor), best_(factor) {
    double errors = 0;
    for (const SampledBlock& block : blocks) errors += block.error;
    const double even = 1 / static_cast<double>(blocks.size());
    double most_time = 0;
    for (SampledBlock& block : blocks) {
      const double time = errors > 0 ? kEvenTime * even + (1 - kEvenTime) * block.error / errors : even;
      const double rate = time * block.estimator->nominal_rate();
      if (time > most_time) nominal_rate_ = rate;
      most_time = std::max(most_time, time);
      const std::size_t sums = block.estimator->empty_tally().size();
      members_.push_back({std::move(block.estimator), rate, sums_, sums});
      sums_ += sums;
      worst_ = in_series(worst_, {block.bounds.works.low, block.bounds.fails.high});
      best_ = in_series(best_, {block.bounds.works.high, block.bounds.fails.low});
    }
    for (Member& member : members_) member.rate /= nominal_rate_;
  }

  [[nodiscard]] Batches batches() const override {
    if (members_.empty()) return {kEveryTrial, kEveryTrial};
    return members_.size() == 1 ? members_.front().estimator->batches() : short_batches(nominal_rate_);
  }
  [[nodiscard]] double nominal_rate() const override { return nominal_rate_; }
  [[nodiscard]] Tally empty_tally() const override { return Tally(sums_); }

  void draw_batch(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) override {
    for (std::size_t i = 0; i < members_.size(); ++i) {
      const Member& member = members_[i];
      const std::uint64_t from = trials_due(member.rate, begin);
      const std::uint64_t until = trials_due(member.rate, end);
      if (from == until) continue;
      Tally own(member.sums);
      member.estimator->draw_batch(derive(seed, i), from, until, own);
      for (std::size_t k = 0; k < own.size(); ++k) tally[member.first_sum + k] += own[k];
    }
  }

  [[nodiscard]] Estimate summarize(const Tally& tally) const override {
    if (tally.size() != sums_) throw Refusal("The tally is of another method.");
    Estimate estimate = certain_estimate(factor_);
    for (const Member& member : members_) {
      const double* first = tally.data() + member.first_sum;
      estimate = both(std::move(estimate), member.estimator->summarize({first, first + member.sums}));
    }
    estimate = with_doubt_explained(std::move(estimate));
    // The far end of "at least" is guaranteed, so no block's sampled end may stand in it.
    if (members_.size() > 1 && estimate.at_least == Outcome::kWorks) {
      estimate.works.high = std::max(estimate.works.high, best_.works);
      estimate.fails.low = std::min(estimate.fails.low, best_.fails);
    } else if (members_.size() > 1 && estimate.at_least == Outcome::kFails) {
      estimate.fails.high = std::max(estimate.fails.high, std::min(worst_.fails, 1.0));
      estimate.works.low = std::min(estimate.works.low, worst_.works);
    }
    return estimate;
  }

 private:
  struct Member {
    std::unique_ptr<Estimator> estimator;
    // Samples are counted in the block that takes most time. These are this block's for one of them.
    double rate;
    std::size_t first_sum;
    std::size_t sums;
  };

  Probability factor_;
  Probability worst_;
  Probability best_;
  std::vector<Member> members_;
  std::size_t sums_ = 0;
  double nominal_rate_ = kEveryTrial;
};

}  // namespace

std::unique_ptr<Estimator> in_series(Probability factor, std::vector<SampledBlock> blocks) {
  return std::make_unique<Series>(factor, std::move(blocks));
}

}  // namespace layercut
