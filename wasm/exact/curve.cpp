#include "exact/curve.hpp"

#include <algorithm>
#include <cmath>

#include "basics/refusal.hpp"
#include "network/circuits.hpp"

namespace layercut {
namespace {

// Of the preparation's time and memory, what each variant takes again.
constexpr double kVariantBaseShare = 0.1;
// More variants save passes, but spread a state's weights over more of the cache.
constexpr double kMostVariants = 64;

}  // namespace

ExactCurve::ExactCurve(const Problem& problem, Axis axis, ExactLimits limits, const Progress& progress)
    : problem_(problem),
      axis_(axis),
      limits_(limits),
      meter_(limits, progress),
      apart_(capacities_vary(problem)),
      job_(any_variant(problem, axis), ExactGoal::kCurve, limits),
      each_{job_.forecast.variant.seconds + job_.base.seconds * kVariantBaseShare,
            job_.forecast.variant.bytes + job_.base.bytes * kVariantBaseShare},
      // Variants get a quarter of the spare memory, so that a low forecast seldom wastes a pass.
      fitting_(
          std::floor(std::clamp((limits.bytes - job_.base.bytes - job_.forecast.pass.bytes) / 4 / each_.bytes,
                                1.0, kMostVariants))) {}

double ExactCurve::expect(double rounds, double points) {
  const Expense pass = job_.forecast.pass;
  const double seconds =
      apart_ ? points * (job_.base.seconds + pass.seconds)
             : std::max(rounds, std::ceil(points / fitting_)) * pass.seconds + points * each_.seconds;
  job_.start(meter_, {seconds, pass.bytes});
  return seconds;
}

void ExactCurve::insist(double rounds, double points) {
  const double seconds = expect(rounds, points);
  if (seconds > limits_.seconds) meter_.spend(seconds);
  if (std::isinf(limits_.solution_seconds)) return;
  // A forecast may be low, which one solution shows far sooner than a whole round.
  const ExactLimits once{limits_.solution_seconds, limits_.bytes};
  Meter(once, {}).spend(job_.forecast.pass.seconds);
  Meter trial(once, {});
  job_.solve({job_.reduced.formula.evaluate(any_variant(problem_, axis_).network())}, trial, job_.base.bytes);
}

Probability ExactCurve::solve_alone(const Problem& variant) {
  const ExactJob job(variant, ExactGoal::kValue, limits_);
  Meter gate(limits_, {});
  job.start(gate, job.forecast.pass);
  meter_.spend(job.base.seconds);
  return job.solve({job.reduced.formula.evaluate(variant.network())}, meter_, job.base.bytes)[0];
}

std::vector<Probability> ExactCurve::at(const std::vector<double>& points) {
  return of(points.size(), [&](std::size_t i) { return variant_at(problem_, axis_, points[i]); });
}

std::vector<Probability> ExactCurve::of(std::size_t count,
                                        const std::function<Problem(std::size_t)>& variant) {
  std::vector<Probability> results;
  while (results.size() < count) {
    if (apart_) {
      results.push_back(solve_alone(variant(results.size())));
      continue;
    }
    std::vector<TermValues> variants(std::min(count - results.size(), static_cast<std::size_t>(fitting_)));
    for (std::size_t i = 0; i < variants.size(); ++i) {
      meter_.spend(job_.base.seconds * kVariantBaseShare);
      variants[i] = job_.reduced.formula.evaluate(variant(results.size() + i).network());
    }
    const double bytes = job_.base.bytes * (1 + kVariantBaseShare * static_cast<double>(variants.size() - 1));
    try {
      for (const Probability each : job_.solve(variants, meter_, bytes)) results.push_back(each);
    } catch (const OverBudget&) {
      // Fewer may fit the memory. Where it is the time that ran out, each retry is declined at once.
      if (variants.size() == 1) throw;
      fitting_ = std::floor(static_cast<double>(variants.size()) / 2);
    }
  }
  return results;
}

std::vector<Probability> exact_curve(const Problem& problem, Axis axis, const std::vector<double>& points,
                                     ExactLimits limits, const Progress& progress) {
  ExactCurve curve(problem, axis, limits, progress);
  curve.expect(1, static_cast<double>(points.size()));
  return curve.at(points);
}

}  // namespace layercut
