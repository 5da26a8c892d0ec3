#include "estimators/plan_tally.hpp"

#include <algorithm>
#include <cmath>

#include "network/refusal.hpp"

namespace layercut {
namespace {

// Trials that share a supervector, or several that are too small to judge apart.
struct Group {
  double trials = 0;
  double failures = 0;
  // What one of its trials adds to the estimate.
  double weight = 0;
};

std::vector<Group> groups_of(const Plan& plan, const Tally& tally) {
  double all_trials = 0;
  for (std::size_t id = 0; id < plan.group_count(); ++id) all_trials += tally[2 * id];
  std::vector<Group> groups;
  for (std::size_t id = 0; id < plan.group_count(); ++id) {
    const double trials = tally[2 * id];
    if (trials == 0) continue;
    const double weight = plan.weights.empty() ? plan.mass.works / all_trials : plan.weights[id] / trials;
    groups.push_back({trials, tally[2 * id + 1], weight});
  }
  return groups;
}

// Σ Pr(X)² R_X (1 − R_X) / Nsim(X), from the sample. A lone trial shows no spread, so lone trials are set
// against the overall failure rate, which can only overstate it.
double variance_of(const std::vector<Group>& groups, double failure_rate, bool rounded_at_random) {
  // Of a count that is rounded at random.
  constexpr double kRoundingVariance = 1.0 / 6;
  double variance = 0;
  for (const auto [trials, failures, weight] : groups) {
    const double departure = failures / trials - failure_rate;
    double spread = trials > 1 ? failures * (trials - failures) / (trials - 1) : departure * departure;
    if (rounded_at_random && trials > 1) spread += kRoundingVariance * departure * departure;
    variance += weight * weight * spread;
  }
  return variance;
}

}  // namespace

Tally empty_tally(const Plan& plan) { return Tally(std::size_t{2} * plan.group_count()); }

void record(const Plan& plan, const Stratum& stratum, std::uint64_t trials, std::uint64_t failures,
            Tally& tally) {
  const std::size_t group = plan.group_of(stratum);
  tally[2 * group] += static_cast<double>(trials);
  tally[2 * group + 1] += static_cast<double>(failures);
}

Estimate estimate_from(const Plan& plan, const Tally& tally) {
  if (plan.mass.works == 0) return certain_estimate({0, 1});
  if (tally.size() != std::size_t{2} * plan.group_count()) throw Refusal("The tally is of another method.");
  const std::vector<Group> groups = groups_of(plan, tally);
  if (groups.empty()) throw Refusal("An estimate needs at least one sample.");

  double passed = 0;
  double failed = 0;
  double heaviest = 0;
  for (const auto [trials, failures, weight] : groups) {
    passed += weight * (trials - failures);
    failed += weight * failures;
    heaviest = std::max(heaviest, weight);
  }
  const double mass = plan.mass.works;
  passed = failed == 0 ? mass : std::min(passed, mass);
  failed = passed == 0 ? mass : std::min(failed, mass);
  const double variance = variance_of(groups, failed / mass, plan.weights.empty());

  // Two intervals hold, and the narrower end of each is kept. Trials of unequal weights and chances vary no
  // more than a binomial count of the heaviest, which is sharp at small counts. The other takes credit for
  // the stratification, and is never tighter than for a Poisson count of that variance.
  const double reach = 1.96 * std::sqrt(variance + heaviest * heaviest) + 1.73 * heaviest;
  const auto interval = [&](double known, double hit, double others) {
    // Weights that differ in the last bit must not turn one hit into less.
    const auto count = [&](double sum) { return sum / heaviest * (1 + 1e-12); };
    const Interval rate = binomial_interval(count(hit), count(others));
    return Interval{std::min(1.0, known + std::clamp(mass * rate.low, std::max(0.0, hit - reach), hit)),
                    std::min(1.0, known + std::clamp(mass * rate.high, hit, hit + reach))};
  };

  Estimate estimate{{std::min(1.0, passed), std::min(1.0, plan.mass.fails + failed)},
                    std::sqrt(variance),
                    interval(0, passed, failed),
                    interval(plan.mass.fails, failed, passed)};
  // A sample that shows no spread could still be out by a trial.
  estimate.standard_error = std::max(estimate.standard_error, std::min(heaviest, mass / 2));
  if (failed == 0) {
    estimate.warnings.emplace_back(
        "No failure was drawn, so only the interval is informative. The rare method is made for this.");
  } else if (passed == 0) {
    estimate.warnings.emplace_back("No trial reached the sink, so only the interval is informative.");
  }
  return estimate;
}

}  // namespace layercut
