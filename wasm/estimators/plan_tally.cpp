#include "estimators/plan_tally.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "basics/refusal.hpp"

namespace layercut {
namespace {

// The variance of a count that is rounded at random, f (1 − f), averaged over the fraction f.
constexpr double kRoundingVariance = 1.0 / 6;
// The normal distribution's 97.5% point.
constexpr double kStandardErrors = 1.96;
// A Poisson count of 0 has the upper limit 3.69, which is the 1.96 above and this much more. Larger counts
// need less, so the interval is a little wide for them rather than too narrow for a few.
constexpr double kSkewTrials = 1.73;
// Weights that differ in the last bit must not turn one hit into less than one.
constexpr double kRoundUp = 1 + 1e-12;

// Trials that share a supervector, or several that are too small to judge apart.
struct Group {
  double trials = 0;
  double failures = 0;
  // What one of its trials adds to the estimate.
  double weight = 0;
};

std::vector<Group> groups_of(const SamplingPlan& plan, const Tally& tally) {
  double all_trials = 0;
  for (std::size_t id = 0; id < tally.size() / 2; ++id) all_trials += trials_in(tally, id);
  std::vector<Group> groups;
  for (std::size_t id = 0; id < tally.size() / 2; ++id) {
    const double trials = trials_in(tally, id);
    if (trials == 0) continue;
    const double weight = plan.weights.empty() ? plan.mass.works / all_trials : plan.weights[id] / trials;
    groups.push_back({trials, failures_in(tally, id), weight});
  }
  return groups;
}

// Σ Pr(X)² R_X (1 − R_X) / Nsim(X), from the sample. A lone trial shows no spread, so lone trials are set
// against the overall failure rate, which can only overstate it. The result is in units of `heaviest`
// squared, since the square of a tiny weight would vanish.
double variance_of(const std::vector<Group>& groups, double heaviest, double failure_rate,
                   bool rounded_at_random) {
  double variance = 0;
  for (const auto [trials, failures, weight] : groups) {
    const double departure = failures / trials - failure_rate;
    double spread = trials > 1 ? failures * (trials - failures) / (trials - 1) : departure * departure;
    if (rounded_at_random && trials > 1) spread += kRoundingVariance * departure * departure;
    variance += (weight / heaviest) * (weight / heaviest) * spread;
  }
  return variance;
}

}  // namespace

Tally empty_tally(const SamplingPlan& plan) { return Tally(std::size_t{2} * plan.group_count()); }

void record(const SamplingPlan& plan, const Stratum& stratum, std::uint64_t trials, std::uint64_t failures,
            Tally& tally) {
  const std::size_t group = plan.group_of(stratum);
  tally[2 * group] += static_cast<double>(trials);
  tally[2 * group + 1] += static_cast<double>(failures);
}

Estimate estimate_from(const SamplingPlan& plan, const Tally& tally) {
  if (plan.mass.works == 0) return certain_estimate(plan.known());
  if (tally.size() != std::size_t{2} * plan.group_count()) throw Refusal("The tally is of another method.");
  const std::vector<Group> groups = groups_of(plan, tally);
  if (groups.empty()) throw Refusal("An estimate needs at least one sample.");

  double passed = 0;
  double failed = 0;
  double heaviest = std::numeric_limits<double>::denorm_min();
  for (const auto [trials, failures, weight] : groups) {
    passed += weight * (trials - failures);
    failed += weight * failures;
    heaviest = std::max(heaviest, weight);
  }
  const double mass = plan.mass.works;
  passed = failed == 0 ? mass : std::min(passed, mass);
  failed = passed == 0 ? mass : std::min(failed, mass);
  const double variance = variance_of(groups, heaviest, failed / mass, plan.weights.empty());

  // Two intervals hold, and the narrower end of each is kept. Trials of unequal weights and chances vary no
  // more than a binomial count of the heaviest, which is sharp at small counts. The other takes credit for
  // the stratification, and is never tighter than for a Poisson count of that variance.
  const double reach = heaviest * (kStandardErrors * std::sqrt(variance + 1) + kSkewTrials);
  const auto interval = [&](double known, double hit, double others) {
    const auto count = [&](double sum) { return sum / heaviest * kRoundUp; };
    const Interval rate = binomial_interval(count(hit), count(others));
    return Interval{std::min(1.0, known + std::clamp(mass * rate.low, std::max(0.0, hit - reach), hit)),
                    std::min(1.0, known + std::clamp(mass * rate.high, hit, hit + reach))};
  };

  Estimate estimate{{std::min(1.0, plan.known_to_work + passed), std::min(1.0, plan.mass.fails + failed)},
                    heaviest * std::sqrt(variance),
                    interval(plan.known_to_work, passed, failed),
                    interval(plan.mass.fails, failed, passed)};
  // A sample that shows no spread could still be out by a trial.
  estimate.standard_error = std::max(estimate.standard_error, std::min(heaviest, mass / 2));
  if (failed == 0) {
    estimate.warnings.emplace_back(
        "No failure was drawn, so only the interval is informative. The rare method is made for this.");
  } else if (passed == 0) {
    estimate.warnings.emplace_back("No trial passed, so only the interval is informative.");
  }
  return estimate;
}

}  // namespace layercut
