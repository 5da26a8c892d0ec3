#include "experiments/variance.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "basics/refusal.hpp"
#include "basics/timings.hpp"
#include "estimators/plan_estimator.hpp"
#include "exact/exact.hpp"
#include "search/bat.hpp"

namespace layercut {
namespace {

// A supervector X with Pr(X) > 0, and R_X.
struct Condition {
  std::uint32_t id;
  // The side that it takes at each split of the trials.
  StateVector splits;
  double probability;
  Probability reliability = {};

  [[nodiscard]] double spread() const { return reliability.works * reliability.fails; }
};

// Pr(X) for a cut of two-state arcs.
double chance_of(const Network& network, const SamplingPlan& plan, const std::vector<std::uint32_t>& x) {
  return supervector_probability(network, plan.parts, StateVector(x.begin(), x.end()));
}

std::vector<Condition> supervectors_of(const Network& network, const SamplingPlan& plan) {
  const auto unlisted = static_cast<std::uint32_t>(plan.parts.size()) - plan.listed;
  const std::vector<double>& listed = plan.carrying ? plan.carrying->probabilities : plan.weights;
  std::vector<Condition> conditions;
  double total = 0;
  for (std::uint32_t id = plan.omits_zero_vector() ? 1 : 0; id < plan.group_count() + unlisted; ++id) {
    const std::vector<std::uint32_t> x = plan.supervector(id);
    const double probability = listed.empty() ? chance_of(network, plan, x) : listed[id];
    const StateVector splits =
        plan.carrying ? bat_vector(std::bit_width(plan.group_count()), id) : StateVector(x.begin(), x.end());
    if (probability > 0) conditions.push_back({id, splits, probability});
    total += probability;
  }
  // Reductions may have taken a factor out of the network.
  for (Condition& each : conditions) each.probability *= plan.mass.works / total;
  return conditions;
}

Problem given(const Problem& problem, const SamplingPlan& plan, const std::vector<std::uint32_t>& x) {
  const Network& network = problem.network();
  ByPart<Probability> chances = network.probabilities();
  for (std::size_t i = 0; i < x.size(); ++i) chances[plan.parts[i]] = Probability::of(x[i] != 0 ? 1 : 0);
  const auto with_capacities = [&](Demand demand) {
    for (std::size_t i = 0; i < x.size(); ++i) {
      const auto arc = network.parts().as_arc(plan.parts[i]);
      if (arc && x[i] != 0) demand.capacities[*arc] = {{demand.capacities[*arc][x[i] - 1].capacity, 1}};
    }
    return Question(std::move(demand));
  };
  return {network.with(chances), problem.terminals(),
          problem.match(when<Connection>(Question(Connection{})), when<Demand>(with_capacities))};
}

std::vector<Condition> solve_conditions(const Problem& problem, const SamplingPlan& plan, double seconds) {
  if (plan.carrying && plan.listed < plan.parts.size())
    throw OverBudget("The true variance needs a list of the super-cut's states, and it has too many.");
  const Network& network = problem.network();

  const std::string too_long =
      "The true variance needs the exact reliability given each supervector, which would take too long here.";
  const auto solutions = static_cast<double>(plan.group_count() + plan.parts.size() - plan.listed);
  if (solutions * network.arc_count() * timing::kLeastSolutionAnArc > seconds) throw OverBudget(too_long);
  std::vector<Condition> conditions = supervectors_of(network, plan);
  try {
    for (Condition& condition : conditions)
      condition.reliability =
          solve_exact(given(problem, plan, plan.supervector(condition.id)), {seconds / solutions});
  } catch (const OverBudget&) {
    throw OverBudget(too_long);
  }
  return conditions;
}

// Nsim × Var where the counts are fixed, as in BAT-MCS. Each batch of a run is allocated by itself.
double with_fixed_counts(const Problem& problem, const SamplingPlan& plan,
                         std::span<const Condition> conditions, std::uint64_t samples) {
  // Longer runs only add more batches of the same size, which are shared out alike.
  samples = std::min(samples, std::uint64_t{1} << 28);
  const Batches batches = PlanEstimator(problem, plan).batches();
  std::vector<double> trials(plan.group_count());
  for (std::uint64_t begin = 0, end = 0; begin < samples; begin = end) {
    end = batches.end_of_batch(begin, samples);
    for (const Stratum& stratum : plan.strata(0, begin, end))
      trials[stratum.id] += static_cast<double>(stratum.trials);
  }
  double variance = 0;
  for (const Condition& each : conditions)
    variance += each.probability * each.probability * each.spread() / trials[each.id];
  return static_cast<double>(samples) * variance;
}

// Pr(connected and one of these), and Pr(disconnected and one of these).
Probability joint(std::span<const Condition> conditions) {
  Probability sum{0, 0};
  for (const Condition& each : conditions) {
    sum.works += each.probability * each.reliability.works;
    sum.fails += each.probability * each.reliability.fails;
  }
  return sum;
}

// The chance of each number of trials.
using Counts = std::map<double, double>;

// The variance of Σ Nsim(X) R_X when trials are split arc by arc, as in allocate_at_random. A split whose
// share has the fraction f moves one trial between its two sides with variance f (1 − f), independently.
double rounding_variance(std::span<Condition> conditions, std::size_t arc, const Counts& counts) {
  if (conditions.size() < 2) return 0;
  const auto working = [&](const Condition& each) { return each.splits[arc] != 0; };
  const auto split = std::partition(conditions.begin(), conditions.end(), working) - conditions.begin();
  const auto up = conditions.first(split);
  const auto down = conditions.subspan(split);
  if (up.empty() || down.empty()) return rounding_variance(conditions, arc + 1, counts);

  const Probability a = joint(up);
  const Probability b = joint(down);
  const double up_mass = a.works + a.fails;
  const double down_mass = b.works + b.fails;
  const double gap = (a.works * b.fails - a.fails * b.works) / up_mass / down_mass;
  double variance = 0;
  Counts rarer;
  Counts likelier;
  for (const auto& [trials, chance] : counts) {
    const double share = trials * std::min(up_mass, down_mass) / (up_mass + down_mass);
    const double whole = std::floor(share);
    const double fraction = share - whole;
    variance += chance * fraction * (1 - fraction) * gap * gap;
    for (const auto& [count, weight] : {std::pair{whole, 1 - fraction}, std::pair{whole + 1, fraction}}) {
      if (weight == 0) continue;
      rarer[count] += chance * weight;
      likelier[trials - count] += chance * weight;
    }
  }
  if (up_mass > down_mass) std::swap(rarer, likelier);
  return variance + rounding_variance(up, arc + 1, rarer) + rounding_variance(down, arc + 1, likelier);
}

}  // namespace

std::vector<TrueVariance> true_variances(const Problem& problem, const SamplingPlan& plan,
                                         const std::vector<std::uint64_t>& sample_counts, double seconds) {
  const double mass = plan.mass.works;
  if (mass == 0) return std::vector<TrueVariance>(sample_counts.size());
  std::vector<Condition> conditions = solve_conditions(problem, plan, seconds);
  double proportional = 0;
  for (const Condition& each : conditions) proportional += mass * each.probability * each.spread();
  std::vector<TrueVariance> variances;
  for (const std::uint64_t samples : sample_counts) {
    if (samples == 0) throw Refusal("A variance needs at least one sample.");
    const auto trials = static_cast<double>(samples);
    const double actual =
        plan.weights.empty()
            ? proportional + mass * mass * rounding_variance(conditions, 0, {{trials, 1}}) / trials
            : with_fixed_counts(problem, plan, conditions, samples);
    variances.push_back({proportional, actual});
  }
  return variances;
}

}  // namespace layercut
