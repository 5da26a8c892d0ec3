#include "exact/exact.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "exact/job.hpp"
#include "network/circuits.hpp"
#include "network/timeline.hpp"

namespace layercut {
namespace {

// Of the preparation's time and memory, what each variant takes again.
constexpr double kVariantBaseShare = 0.1;
// More variants save passes, but spread a state's weights over more of the cache.
constexpr double kMostVariants = 64;

// Appends R for each variant.
void solve_variants(const ExactJob& job, const std::vector<TermValues>& variants, Meter& meter,
                    std::vector<Probability>& results) {
  const double base_bytes =
      job.base.bytes * (1 + kVariantBaseShare * (static_cast<double>(variants.size()) - 1));
  std::vector<Probability> totals(variants.size());
  for (std::size_t i = 0; i < variants.size(); ++i) totals[i] = variants[i][job.reduced.factor_term];
  for (std::size_t block = 0; block < job.solvers.size(); ++block) {
    const auto each =
        job.solvers[block]->solve({job.reduced.block_terms[block], variants}, meter, base_bytes);
    for (std::size_t i = 0; i < variants.size(); ++i) totals[i] = in_series(totals[i], each[i]);
  }
  for (const Probability total : totals) results.push_back({tidy(total.works), tidy(total.fails)});
}

// A node that ages can fail at some point of a curve, even if it cannot now.
Problem with_ageing_nodes_failing(const Problem& problem) {
  const Network& network = problem.network();
  return problem.with_network(with_parts(network, [&](Part part, Probability own) {
    const Timeline& timeline = problem.timeline(part);
    return !network.parts().as_arc(part) && (timeline.life || timeline.repair) ? Probability{0.5, 0.5} : own;
  }));
}

std::vector<Probability> solve_each(std::size_t count, const std::function<Problem(std::size_t)>& variant,
                                    ExactLimits limits, const Progress& progress) {
  const auto points = static_cast<double>(count);
  std::vector<Probability> results;
  while (results.size() < count) {
    results.push_back(solve_exact(variant(results.size()), {limits.seconds / points, limits.bytes}));
    if (progress) progress(static_cast<double>(results.size()) / points);
  }
  return results;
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
  solve_variants(job, {job.reduced.formula.evaluate(problem.network())}, meter, results);
  return results[0];
}

std::vector<Probability> exact_curve(const Problem& problem, std::size_t count,
                                     const std::function<Problem(std::size_t)>& variant, ExactLimits limits,
                                     const Progress& progress) {
  if (capacities_vary(problem)) return solve_each(count, variant, limits, progress);
  Meter meter(limits, progress);
  const ExactJob job(with_ageing_nodes_failing(problem), ExactGoal::kCurve, limits);
  const Expense pass = job.forecast.pass;
  const Expense each{job.forecast.variant.seconds + job.base.seconds * kVariantBaseShare,
                     job.forecast.variant.bytes + job.base.bytes * kVariantBaseShare};
  // Variants get a quarter of the spare memory, so that a low forecast does not end in a refusal.
  const double fitting =
      std::clamp((limits.bytes - job.base.bytes - pass.bytes) / 4 / each.bytes, 1.0, kMostVariants);
  const auto points = static_cast<double>(count);
  job.start(meter,
            {std::ceil(points / std::floor(fitting)) * pass.seconds + points * each.seconds, pass.bytes});
  std::vector<Probability> results;
  while (results.size() < count) {
    std::vector<TermValues> variants(std::min(count - results.size(), static_cast<std::size_t>(fitting)));
    for (std::size_t i = 0; i < variants.size(); ++i) {
      meter.spend(job.base.seconds * kVariantBaseShare);
      variants[i] = job.reduced.formula.evaluate(variant(results.size() + i).network());
    }
    solve_variants(job, variants, meter, results);
  }
  return results;
}

}  // namespace layercut
