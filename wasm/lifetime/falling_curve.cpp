#include "lifetime/falling_curve.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

namespace layercut {
namespace {

// How many known moments on each side of a crossing its interpolation reads.
constexpr int kReach = 3;
// The last term of an interpolation is seldom less than its error over this.
constexpr double kCaution = 3;

FallingCurve::const_iterator first_down(const FallingCurve& curve, Probability level) {
  return std::find_if(curve.begin(), curve.end(),
                      [&](const auto& known) { return excess(known.second, level) <= 0; });
}

// By Neville's scheme on the inverse of the curve: the moment, and a likely bound on its error. They are not
// finite where the curve is flat.
std::pair<double, double> interpolate(const FallingCurve& curve, Probability level) {
  auto known = first_down(curve, level);
  int count = kReach;
  for (; count < 2 * kReach && known != curve.begin(); ++count) --known;
  Moments moments;
  std::vector<double> heights;
  for (; count > 0 && known != curve.end(); --count, ++known) {
    moments.push_back(known->first);
    heights.push_back(excess(known->second, level));
  }
  double error = 0;
  for (std::size_t degree = 1; degree < moments.size(); ++degree) {
    error = std::abs(moments[1] - moments[0]);
    for (std::size_t i = 0; i + degree < moments.size(); ++i)
      moments[i] += (moments[i + 1] - moments[i]) * heights[i] / (heights[i] - heights[i + degree]);
  }
  return {moments[0], kCaution * error};
}

}  // namespace

Crossing crossing_of(const FallingCurve& curve, Probability level) {
  const auto after = first_down(curve, level);
  if (after == curve.end()) return {HUGE_VAL, HUGE_VAL, HUGE_VAL};
  if (after == curve.begin()) return {-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
  const auto before = std::prev(after);
  const double above = excess(before->second, level);
  const double share = above / (above - excess(after->second, level));
  return {before->first, after->first, before->first + share * (after->first - before->first)};
}

void narrow_crossing(const FallingCurve& curve, Probability level, double width, Moments& wanted) {
  const auto [before, after, secant] = crossing_of(curve, level);
  if (std::isinf(secant) || after - before <= width) return;
  const double quarter = (after - before) / 4;
  const auto [guess, error] = interpolate(curve, level);
  const bool trusted = guess > before && guess < after && error < quarter;
  const double centre = trusted ? guess : before + 2 * quarter;
  const double reach = trusted ? std::max(error, width / 4) : quarter;
  // The middle halves the range, however bad the guess.
  for (const double moment : {centre - reach, centre + reach, before + 2 * quarter}) {
    if (moment > before && moment < after) wanted.push_back(moment);
  }
}

}  // namespace layercut
