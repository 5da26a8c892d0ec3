#include "lifetime/exact_life.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "basics/refusal.hpp"
#include "exact/curve.hpp"
#include "lifetime/ageing.hpp"
#include "lifetime/area.hpp"

namespace layercut {
namespace {

// Relative errors. That of the mean bounds an estimate which is usually a thousand times too high.
constexpr double kMeanTolerance = 5e-8;
constexpr double kQuantileTolerance = 5e-8;
constexpr double kSpanTolerance = 0.02;
// What rounding may do to a solution, as a share of the smaller of its chances.
constexpr double kRounding = 1e-13;

// The first round spreads its moments this far apart, or further if they would be too many.
constexpr double kFirstStep = 1.5;
constexpr double kMostFirstSteps = 24;

struct Work {
  double rounds;
  double points;
};

// What is seldom passed, for the forecast, and what no curve has come near.
constexpr Work kLifeWork{5, 190};
constexpr Work kSpanWork{4, 25};
constexpr int kMostRounds = 400;

Moments first_moments(Seasons seasons) {
  const double early = std::log(seasons.early);
  const double width = std::log(seasons.late) - early;
  const double steps = std::clamp(std::ceil(width / kFirstStep), 1.0, kMostFirstSteps);
  Moments moments{std::log(kShortestHours), std::log(seasons.over)};
  for (int step = 0; step <= steps; ++step) moments.push_back(early + width * step / steps);
  std::sort(moments.begin(), moments.end());
  return moments;
}

// Solves at the first moments, and then wherever `ask` wants, until it wants no more.
FallingCurve explore(const Problem& problem, Axis axis, Moments wanted, Work work, ExactLimits limits,
                     const Progress& progress,
                     const std::function<void(const FallingCurve&, Moments&)>& ask) {
  ExactCurve solver(problem, axis, limits, progress);
  solver.insist(work.rounds, work.points);
  FallingCurve curve;
  for (int round = 0; !wanted.empty(); ++round) {
    if (round == kMostRounds)
      throw OverBudget(R"(The exact lifetime did not settle. Use the method "auto" for an estimate.)");
    std::vector<double> hours;
    Moments fresh;
    for (const double moment : std::exchange(wanted, {})) {
      if (!curve.try_emplace(moment).second) continue;
      fresh.push_back(moment);
      hours.push_back(std::exp(moment));
    }
    const std::vector<Probability> values = solver.at(hours);
    for (std::size_t i = 0; i < fresh.size(); ++i) curve[fresh[i]] = values[i];
    ask(curve, wanted);
  }
  return curve;
}

// Higher by so many times what rounding may do.
Probability shifted(Probability level, double roundings) {
  const double shift = roundings * kRounding * std::min(level.works, level.fails);
  return {level.works + shift, level.fails - shift};
}

// Where the curve hardly falls, its first point is already there.
Probability span_level(const FallingCurve& curve) {
  const Probability first = curve.begin()->second;
  const Probability last = curve.rbegin()->second;
  if (excess(first, shifted(last, 1 / (1 - kSpanShare))) <= 0) return shifted(first, 1);
  const auto between = [](double from, double to) { return from + kSpanShare * (to - from); };
  return {between(first.works, last.works), between(first.fails, last.fails)};
}

double span_of(const FallingCurve& curve) { return std::exp(crossing_of(curve, span_level(curve)).guess); }

// The time by which this share has failed. A curve that begins or ends within rounding of that level is taken
// to do so exactly, as that of a system in series with a part of p = 0.9 does.
class Quantile {
 public:
  explicit Quantile(double share)
      : level_{1 - share, share}, above_(shifted(level_, 1)), below_(shifted(level_, -1)) {}

  void narrow(const FallingCurve& curve, Moments& wanted) const {
    if (at_an_end(curve) || is_sharp(curve)) return;
    const std::size_t before = wanted.size();
    narrow_crossing(curve, level_, kQuantileTolerance, wanted);
    if (wanted.size() > before) return;
    for (const Probability edge : {above_, below_})
      narrow_crossing(curve, edge, kQuantileTolerance / 4, wanted);
  }

  [[nodiscard]] Measure hours(const FallingCurve& curve) const {
    if (const auto end = at_an_end(curve)) return {*end};
    const double guess = std::exp(crossing_of(curve, level_).guess);
    if (is_sharp(curve)) return {guess};
    return {guess, std::exp(crossing_of(curve, above_).before), std::exp(crossing_of(curve, below_).after)};
  }

 private:
  [[nodiscard]] std::optional<double> at_an_end(const FallingCurve& curve) const {
    if (excess(curve.begin()->second, above_) <= 0) return 0;
    return excess(curve.rbegin()->second, below_) >= 0 ? std::optional(HUGE_VAL) : std::nullopt;
  }

  [[nodiscard]] bool is_sharp(const FallingCurve& curve) const {
    return crossing_of(curve, below_).after - crossing_of(curve, above_).before <= kQuantileTolerance;
  }

  Probability level_;
  Probability above_;
  Probability below_;
};

}  // namespace

SystemLife exact_life(const Problem& problem, ExactLimits limits, const Progress& progress) {
  const Moments first = first_moments(seasons_of(problem, Axis::kTime));
  const bool endless = may_last_for_ever(problem);
  const Quantile b10(kB10Share);
  const Quantile median(kMedianShare);
  Area area(first);
  const FallingCurve curve = explore(problem, Axis::kTime, first, kLifeWork, limits, progress,
                                     [&](const FallingCurve& known, Moments& wanted) {
                                       if (!endless) area.refine(known, kMeanTolerance, wanted);
                                       b10.narrow(known, wanted);
                                       median.narrow(known, wanted);
                                       narrow_crossing(known, span_level(known), kSpanTolerance, wanted);
                                     });
  const auto [last, left] = *curve.rbegin();
  if (!endless && left.works * std::exp(last) > kRounding * area.hours()) refuse_as_too_long();

  SystemLife life{{endless ? HUGE_VAL : area.hours()}, b10.hours(curve), median.hours(curve), span_of(curve)};
  for (const auto& [name, hours] : {std::pair("B10", life.b10), std::pair("median", life.median)}) {
    if (hours.low == hours.high) continue;
    life.warnings.push_back(std::string("R(t) is so nearly level at the ") + name +
                            " life that rounding blurs that time. It may lie anywhere in its interval.");
  }
  return life;
}

double exact_span(const Problem& problem, Axis axis, ExactLimits limits) {
  return span_of(explore(problem, axis, first_moments(seasons_of(problem, axis)), kSpanWork, limits, {},
                         [](const FallingCurve& known, Moments& wanted) {
                           narrow_crossing(known, span_level(known), kSpanTolerance, wanted);
                         }));
}

}  // namespace layercut
