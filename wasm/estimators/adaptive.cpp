#include "estimators/adaptive.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "estimators/adaptive_ranking.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/plan_estimator.hpp"
#include "estimators/plan_tally.hpp"
#include "network/joined.hpp"
#include "reduction/reduce.hpp"
#include "sampling/allocation.hpp"

namespace layercut {
namespace {

// More supervectors leave less variance, and cost time in every batch and in every tally that a worker sends.
constexpr std::uint64_t kMostSupervectors = 1024;
// Fewer trials for each than these, in the run and in the pilot, would mostly go on rounding shares up.
constexpr std::uint64_t kLeastTrialsEach = 8;
constexpr std::uint64_t kLeastPilotTrialsEach = 16;
// This share of the trials goes by Pr(X) alone. It caps the weight of a trial, and so the harm of a misled
// pilot and the interval's width in a short run, at the price of up to this share of the efficiency.
constexpr double kProportionalShare = 0.2;

std::vector<double> as_shares(std::vector<double> amounts) {
  const double total = std::accumulate(amounts.begin(), amounts.end(), 0.0);
  for (double& each : amounts) each /= total;
  return amounts;
}

// Every supervector over these parts, less those that fail with all else at its best or work with all
// else at its worst. They are shared out for a pilot, between evenly and by Pr(X).
SamplingPlan open_supervectors(const Problem& problem, const std::vector<Part>& fixed) {
  SamplingPlan plan{fixed,
                    static_cast<std::uint32_t>(fixed.size()),
                    {0, 0},
                    {},
                    superfamily(problem, fixed),
                    state_counts_of(problem, fixed)};
  PlanEstimator prober(problem, plan);
  const Tally at_best = prober.try_extreme(true);
  const Tally at_worst = prober.try_extreme(false);
  std::vector<double> roots;
  for (std::size_t id = 0; id < plan.weights.size(); ++id) {
    double& weight = plan.weights[id];
    if (failures_in(at_best, id) > 0) {
      plan.mass.fails += std::exchange(weight, 0);
    } else if (failures_in(at_worst, id) == 0) {
      plan.known_to_work += std::exchange(weight, 0);
    }
    plan.mass.works += weight;
    roots.push_back(std::sqrt(weight));
  }
  if (plan.mass.works > 0) plan.strata = allocate_each_batch(as_shares(roots));
  return plan;
}

// Nsim(X) in proportion to Pr(X) σ(X). Half a trial of each verdict is added, so that a supervector whose
// failures the pilot missed is not starved.
std::vector<double> neyman_shares(const SamplingPlan& plan, const Tally& pilot) {
  std::vector<double> shares;
  for (std::size_t id = 0; id < plan.weights.size(); ++id) {
    const double rate = (failures_in(pilot, id) + 0.5) / (trials_in(pilot, id) + 1);
    shares.push_back(plan.weights[id] / plan.mass.works * std::sqrt(rate * (1 - rate)));
  }
  shares = as_shares(shares);
  for (std::size_t id = 0; id < shares.size(); ++id)
    shares[id] += kProportionalShare * (plan.weights[id] / plan.mass.works - shares[id]);
  return shares;
}

// A wide cut that seldom works leaves out more than any few parts can.
bool cut_is_better(const SamplingPlan& cut, const SamplingPlan& plan, const std::vector<double>& shares,
                   const Tally& pilot) {
  if (cut.mass.works > plan.mass.works / 2) return false;
  double reliability = plan.known_to_work;
  double variance = 0;
  for (std::size_t id = 0; id < shares.size(); ++id) {
    if (shares[id] == 0) continue;
    const double rate = failures_in(pilot, id) / trials_in(pilot, id);
    reliability += plan.weights[id] * (1 - rate);
    variance += plan.weights[id] * plan.weights[id] * rate * (1 - rate) / shares[id];
  }
  return reliability * (cut.mass.works - reliability) <= variance;
}

SamplingPlan plan_for(const Problem& problem, std::uint64_t samples) {
  SamplingPlan cut = cbat_mcs_plan(problem);
  auto [fixed, pilot_trials] = rank_by_influence(problem);
  if (pilot_trials == 0) return cut;
  fixed.resize(most_listed(
      problem, fixed,
      std::min({kMostSupervectors, samples / kLeastTrialsEach, pilot_trials / kLeastPilotTrialsEach})));
  SamplingPlan plan = open_supervectors(problem, fixed);
  if (plan.mass.works == 0) return plan;
  PlanEstimator second_stage(problem, plan);
  Tally pilot = second_stage.empty_tally();
  second_stage.draw_batch(kPilotSeed, 0, pilot_trials, pilot);
  const std::vector<double> shares = neyman_shares(plan, pilot);
  if (fixed.empty() || cut_is_better(cut, plan, shares, pilot)) return cut;
  plan.strata = allocate_each_batch(shares);
  return plan;
}

}  // namespace

PlannedProblem adaptive_plan(const Problem& problem, std::uint64_t samples) {
  const ReducedProblem reduced = reduce(problem);
  const Probability factor = reduced.factor;
  if (reduced.blocks.empty()) return {problem, {{}, 0, {0, factor.fails}, {}, {}, {}, factor.works}};
  Problem rest = joined(reduced.blocks);
  SamplingPlan plan = plan_for(rest, samples);
  plan.mass = in_series(factor, plan.mass);
  plan.known_to_work *= factor.works;
  for (double& weight : plan.weights) weight *= factor.works;
  return {std::move(rest), std::move(plan)};
}

std::unique_ptr<Estimator> adaptive_estimator(const Problem& problem, const SamplingSettings& settings) {
  auto [rest, plan] = adaptive_plan(problem, settings.samples);
  return plan_estimator(rest, std::move(plan));
}

}  // namespace layercut
