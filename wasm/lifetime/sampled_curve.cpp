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
// It shrinks while the hazard bends within it by more than so many standard errors.
constexpr double kBendErrors = 2.5;
// Between the times for `hazard_between`. Further apart, their errors count for less, and the bend for more.
constexpr double kChordRatio = 1.15;
// Another point of the curve serves, and saves a run, if its chord is within so many times that length.
constexpr double kChordLeeway = 3;

// The other end of a chord from `hours`: a later time if `way` is 1, and an earlier one if it is -1.
double chord_end(const std::vector<double>& all, double hours, double way) {
  double end = hours * std::pow(kChordRatio, way);
  double least = kChordLeeway;
  for (const double other : all) {
    const double length = way * std::log(other / hours) / std::log(kChordRatio);
    const double off = std::max(length, 1 / length);
    if (!(length > 0 && off < least)) continue;
    least = off;
    end = other;
  }
  return end;
}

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

SampledPoint point_among(const std::vector<double>& lives, const std::vector<double>& all, double hours) {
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
  // A window's bias is a quarter of that of one twice as wide, which shows in the lives that the outer half
  // adds.
  const auto bends = [&](double reach) {
    return std::abs(2 * within(reach) - within(2 * reach)) > kBendErrors * std::sqrt(within(2 * reach));
  };
  double reach = kWidestWindow * hours;
  while (reach > kHazardTolerance * hours && (within(reach) > fullest || bends(reach)))
    reach *= kWindowShrinks;
  const double ending = within(reach);
  const double lasting = count - ended_by(hours + reach);
  const auto rate = [&](double chance) { return -std::log1p(-chance) / (2 * reach); };
  const Interval chance = binomial_interval(ending, lasting);
  point.hazard = {ending > 0 ? rate(ending / (ending + lasting)) : NAN, rate(chance.low), rate(chance.high)};
  if (ending < kEnoughLives && hours < kLongestHours)
    point.around = {chord_end(all, hours, -1), hours, chord_end(all, hours, 1)};
  return point;
}

}  // namespace

SampledCurve sampled_curve(const Problem& problem, const std::vector<double>& hours, LifeSampling sampling,
                           const Progress& progress) {
  const std::vector<double> lives = draw_lives(problem, sampling, progress);
  SampledCurve curve{{}, lives.size()};
  for (const double each : hours) {
    SampledPoint& point = curve.points.emplace_back(point_among(lives, hours, law::checked_hours(each)));
    if (each > kNearZero.back()) continue;
    point.hazard = bounded_at_zero(problem);
    point.around.clear();
  }
  return curve;
}

}  // namespace layercut
