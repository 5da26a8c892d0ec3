#include "exact/exact.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "exact/job.hpp"

namespace layercut {
namespace {

// Of the preparation's time and memory, what each lane takes again.
constexpr double kLaneBaseShare = 0.1;
// More lanes save passes, but spread a state's weights over more of the cache.
constexpr double kMostLanes = 64;

// Appends R for each lane.
void solve_lanes(const ExactJob& job, const std::vector<TermValues>& lanes, Meter& meter,
                 std::vector<Probability>& results) {
  const double base_bytes = job.base.bytes * (1 + kLaneBaseShare * (static_cast<double>(lanes.size()) - 1));
  std::vector<Probability> totals(lanes.size());
  for (std::size_t i = 0; i < lanes.size(); ++i) totals[i] = lanes[i][job.reduced.factor_term];
  for (std::size_t block = 0; block < job.solvers.size(); ++block) {
    const auto each = job.solvers[block]->solve({job.reduced.block_terms[block], lanes}, meter, base_bytes);
    for (std::size_t i = 0; i < lanes.size(); ++i) totals[i] = in_series(totals[i], each[i]);
  }
  for (const Probability total : totals) results.push_back({tidy(total.works), tidy(total.fails)});
}

// A node that ages can fail at some point of a curve, even if it cannot now.
Problem with_ageing_nodes_failing(const Problem& problem) {
  const Network& network = problem.network();
  std::vector<Probability> nodes = network.nodes();
  for (std::size_t i = 0; i < problem.lifetimes().nodes.size(); ++i) {
    if (problem.lifetimes().nodes[i].failure_rate) nodes[i] = {0.5, 0.5};
  }
  return problem.with_network({std::move(nodes), network.arcs(), network.source(), network.sink()});
}

}  // namespace

ExactCost predict_exact(const Problem& problem) {
  const ExactLimits limits;
  const ExactJob job(problem, ExactGoal::kForecast, limits);
  const double bytes = job.base.bytes + job.forecast.pass.bytes;
  return {bytes <= limits.bytes,
          job.base.seconds + job.forecast.pass.seconds,
          bytes,
          job.forecast.states,
          job.forecast.width,
          job.arcs_left};
}

Probability solve_exact(const Problem& problem, ExactLimits limits, const Progress& progress) {
  Meter meter(limits, progress);
  const ExactJob job(problem, ExactGoal::kValue, limits);
  job.start(meter, job.forecast.pass);
  std::vector<Probability> results;
  solve_lanes(job, {job.reduced.formula.evaluate(problem.network())}, meter, results);
  return results[0];
}

std::vector<Probability> exact_curve(const Problem& problem, std::size_t count,
                                     const std::function<Network(std::size_t)>& variant, ExactLimits limits,
                                     const Progress& progress) {
  Meter meter(limits, progress);
  const ExactJob job(with_ageing_nodes_failing(problem), ExactGoal::kCurve, limits);
  const Expense pass = job.forecast.pass;
  const Expense lane{job.forecast.lane.seconds + job.base.seconds * kLaneBaseShare,
                     job.forecast.lane.bytes + job.base.bytes * kLaneBaseShare};
  // Lanes get a quarter of the spare memory, so that a low forecast does not end in a refusal.
  const double fitting =
      std::clamp((limits.bytes - job.base.bytes - pass.bytes) / 4 / lane.bytes, 1.0, kMostLanes);
  const auto points = static_cast<double>(count);
  job.start(meter,
            {std::ceil(points / std::floor(fitting)) * pass.seconds + points * lane.seconds, pass.bytes});
  std::vector<Probability> results;
  while (results.size() < count) {
    std::vector<TermValues> lanes(std::min(count - results.size(), static_cast<std::size_t>(fitting)));
    for (std::size_t i = 0; i < lanes.size(); ++i) {
      meter.spend(job.base.seconds * kLaneBaseShare);
      lanes[i] = job.reduced.formula.evaluate(variant(results.size() + i));
    }
    solve_lanes(job, lanes, meter, results);
  }
  return results;
}

}  // namespace layercut
