#include "lifetime/sampled_curve.hpp"

#include <algorithm>

#include "bounds/bounds.hpp"
#include "lifetime/ageing.hpp"
#include "network/lifetime.hpp"

namespace layercut {
namespace {

// With fewer lives on one side of a time, or near it, the relative error is over an eighth. More would
// send more points to runs of their own, which are far slower.
constexpr double kEnoughLives = 64;
// The hazard is that of a window about the time. It reaches at most this share of the time each way, and
// holds at most this share of the lives that end on the thinner side. Wider is surer, but more biased.
constexpr double kWidestWindow = 0.15;
constexpr double kFullestWindow = 0.3;
constexpr double kWindowShrinks = 0.8;
// Between the times for `hazard_between`. Further apart, their errors count for less, and the bend for more.
constexpr double kChordRatio = 1.2;

// From the bounds on H(t) / t, which is the hazard in the limit if the system surely works at first.
Measure bounded_at_zero(const Problem& problem) {
  if (find_bounds(variant_at(problem, Axis::kTime, 0)).fails.high > 0) return kUnknownHazard;
  std::array<double, 3> low{};
  std::array<double, 3> high{};
  for (std::size_t i = 0; i < kNearZero.size(); ++i) {
    const Interval fails = find_bounds(variant_at(problem, Axis::kTime, kNearZero.at(i))).fails;
    low.at(i) = fails.low / kNearZero.at(i);
    high.at(i) = fails.high < kLeastChance ? 0 : fails.high / kNearZero.at(i);
  }
  const double least = limit_at_zero(low);
  const double most = std::max(least, limit_at_zero(high));
  return most <= least * (1 + kHazardTolerance) ? Measure{least} : Measure{NAN, least, most};
}

SampledPoint point_among(const std::vector<double>& lives, double hours) {
  const auto ended_by = [&](double time) {
    return static_cast<double>(std::upper_bound(lives.begin(), lives.end(), time) - lives.begin());
  };
  const auto count = static_cast<double>(lives.size());
  const double failed = ended_by(hours);
  const Probability value{(count - failed) / count, failed / count};
  SampledPoint point{{value, std::sqrt(std::max(value.works * value.fails, 1 / count) / count),
                      binomial_interval(count - failed, failed), binomial_interval(failed, count - failed)},
                     std::min(failed, count - failed) < kEnoughLives,
                     kUnknownHazard};

  const double fullest =
      std::min(std::cbrt(count * count), kFullestWindow * std::min(failed - ended_by(0), count - failed));
  const auto within = [&](double reach) { return ended_by(hours + reach) - ended_by(hours - reach); };
  double reach = kWidestWindow * hours;
  // Where the inner half has far from half of the window's lives, the hazard bends too much within it.
  while (reach > kHazardTolerance * hours &&
         (within(reach) > fullest ||
          std::abs(2 * within(reach / 2) - within(reach)) > 3 * std::sqrt(within(reach))))
    reach *= kWindowShrinks;
  const double ending = within(reach);
  const double lasting = count - ended_by(hours + reach);
  const auto rate = [&](double chance) { return -std::log1p(-chance) / (2 * reach); };
  const Interval chance = binomial_interval(ending, lasting);
  point.hazard = {ending > 0 ? rate(ending / (ending + lasting)) : NAN, rate(chance.low), rate(chance.high)};
  if (ending < kEnoughLives && hours < kLongestHours)
    point.around = {hours / kChordRatio, hours, hours * kChordRatio};
  return point;
}

}  // namespace

SampledCurve sampled_curve(const Problem& problem, const std::vector<double>& hours, LifeSampling sampling,
                           const Progress& progress) {
  const std::vector<double> lives = draw_lives(problem, sampling, progress);
  SampledCurve curve{{}, lives.size()};
  for (const double each : hours) {
    SampledPoint& point = curve.points.emplace_back(point_among(lives, law::checked_hours(each)));
    if (each > kNearZero.back()) continue;
    point.hazard = bounded_at_zero(problem);
    point.around.clear();
  }
  return curve;
}

}  // namespace layercut
