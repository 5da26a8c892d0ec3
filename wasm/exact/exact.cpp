#include "exact/exact.hpp"

#include <algorithm>
#include <cmath>

#include "exact/frontier/job.hpp"
#include "exact/frontier/sweep.hpp"
#include "exact/frontier/weights.hpp"

namespace layercut {
namespace {

using frontier::Job;
using frontier::kBytesPerWeight;
using frontier::Step;
using frontier::Sweep;
using frontier::tidy;
using frontier::Weights;

// For each lane after the first.
constexpr double kLaneSecondsPerState = 3e-9;
constexpr double kLaneBaseShare = 0.1;

// Every term's probability.
using Lane = std::vector<Probability>;

// Appends R for each lane.
void solve_lanes(const Job& job, const std::vector<Lane>& lanes, Meter& meter,
                 std::vector<Probability>& results) {
  const auto lane_count = static_cast<double>(lanes.size());
  const double base_bytes = job.base_bytes * (1 + kLaneBaseShare * (lane_count - 1));
  std::vector<Probability> totals(lanes.size());
  std::vector<Probability> part(lanes.size());
  for (std::size_t i = 0; i < lanes.size(); ++i) totals[i] = lanes[i][job.reduced.factor_term];
  for (std::size_t block = 0; block < job.plans.size(); ++block) {
    Sweep sweep(job.plans[block]);
    Weights weights(lanes.size());
    for (const Step& step : job.plans[block].steps) {
      const auto states = static_cast<double>(sweep.count());
      meter.spend(states * (lane_count - 1) * kLaneSecondsPerState);
      const auto& branches = sweep.advance(meter, base_bytes + states * lane_count * kBytesPerWeight);
      for (std::size_t i = 0; i < lanes.size(); ++i) part[i] = lanes[i][job.term(block, step)];
      weights.advance(branches, sweep.count(), {part.data(), part.size()});
    }
    for (std::size_t i = 0; i < lanes.size(); ++i) totals[i] = in_series(totals[i], weights.outcome(i));
  }
  for (const Probability total : totals) results.push_back({tidy(total.works), tidy(total.fails)});
}

}  // namespace

ExactCost predict_exact(const Network& network) { return Job(network, Using::kProbabilities, true).cost; }

Probability solve_exact(const Network& network, ExactLimits limits, const Progress& progress) {
  Meter meter(limits, progress);
  const Job job(network, Using::kProbabilities);
  meter.expect(job.cost.seconds - job.base_seconds, job.cost.bytes);
  std::vector<Probability> results;
  solve_lanes(job, {job.reduced.formula.evaluate(network)}, meter, results);
  return results[0];
}

std::vector<Probability> exact_curve(const Network& network, std::size_t count,
                                     const std::function<Network(std::size_t)>& variant, ExactLimits limits,
                                     const Progress& progress) {
  Meter meter(limits, progress);
  const Job job(network, Using::kShapeOnly);
  // Lanes get a quarter of the spare memory, so that a low forecast does not end in a refusal.
  const double lane_bytes = job.cost.states * kBytesPerWeight + job.base_bytes * kLaneBaseShare;
  const double fitting = std::clamp((limits.bytes - job.cost.bytes) / 4 / lane_bytes, 1.0, 64.0);
  const auto points = static_cast<double>(count);
  const double passes = std::ceil(points / std::floor(fitting));
  meter.expect(passes * (job.cost.seconds - job.base_seconds) +
                   points * (job.all_states * kLaneSecondsPerState + job.base_seconds * kLaneBaseShare),
               job.cost.bytes);
  std::vector<Probability> results;
  while (results.size() < count) {
    std::vector<Lane> lanes(std::min(count - results.size(), static_cast<std::size_t>(fitting)));
    for (std::size_t i = 0; i < lanes.size(); ++i) {
      meter.spend(job.base_seconds * kLaneBaseShare);
      lanes[i] = job.reduced.formula.evaluate(variant(results.size() + i));
    }
    solve_lanes(job, lanes, meter, results);
  }
  return results;
}

}  // namespace layercut
