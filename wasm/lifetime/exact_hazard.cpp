#include "lifetime/exact_hazard.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "basics/refusal.hpp"
#include "exact/curve.hpp"
#include "importance/exact_importance.hpp"
#include "lifetime/ageing.hpp"
#include "network/circuits.hpp"
#include "network/counts.hpp"
#include "network/timeline.hpp"

namespace layercut {
namespace {

// The relative error that rounding leaves in a solution.
constexpr double kRounding = 1e-15;

// The times of a difference, as steps from the point, and the step as a share of the time. A longer one
// misses the turns of a steep law, and a shorter one loses more to rounding.
constexpr std::array kStencil{0, -1, 1, -2, 2};
constexpr double kStep = 1e-5;

// By Richardson's extrapolation of two central differences, from R at the times of kStencil.
Measure by_differences(double hours, const Probability* values) {
  if (values[kStencil.size() - 1].works < kLeastChance) return kUnknownHazard;
  const double step = kStep * hours;
  const double near = (cumulative_hazard(values[2]) - cumulative_hazard(values[1])) / (2 * step);
  const double far = (cumulative_hazard(values[4]) - cumulative_hazard(values[3])) / (4 * step);
  const double slope = std::max(0.0, near + (near - far) / 3);
  const double rounding = kRounding * cumulative_hazard(values[0]) / step;
  // The extrapolation squares the relative error.
  const double apart = std::abs(near - far);
  if (rounding <= kHazardTolerance * slope && apart <= std::sqrt(kHazardTolerance) * slope) return {slope};
  const double error = rounding + apart;
  return {error < slope ? slope : NAN, std::max(0.0, slope - error), slope + error};
}

// The rate at which a part's chance of working falls: it does when a unit fails and there is none to spare.
double density_of(const Timeline& timeline, double hours) {
  const Redundancy& units = timeline.redundancy;
  if (units.survival(*timeline.life, hours).works == 0) return 0;
  const Counts failed = units.spares() == Spares::kCold
                            ? poisson(units.needs() * timeline.life->cumulative_hazard(hours))
                            : binomial(units.units(), timeline.life->survival(hours));
  return units.needs() * timeline.life->hazard(hours) * failed.exactly(units.units() - units.needs());
}

// The flow problem in which one given circuit of an arc has failed.
Problem with_circuit_lost(const Problem& now, ArcId arc, double hours) {
  const Timeline& timeline = now.timeline(Parts::arc(arc));
  const Redundancy fewer(timeline.redundancy.units() - 1, timeline.redundancy.needs());
  const Probability unit = timeline.life->survival(hours);
  ByPart<Probability> chances = now.network().probabilities();
  chances.arc(arc) = fewer.probability(unit);
  Demand demand = now.question().as<Demand>();
  demand.capacities[arc] = carried_together(timeline.unit_carries, fewer, unit);
  return now.with_network(now.network().with(chances), std::move(demand));
}

// By the chain rule, from Birnbaum's importances. It takes several solutions, but keeps the digits of a slope
// that is slight beside H, as on a plateau. Only circuits need a subtraction, and may leave it unknown.
std::optional<double> by_importances(const Problem& problem, double hours, Probability value,
                                     ExactLimits limits) {
  const Problem now = variant_at(problem, Axis::kTime, hours);
  const Importance importance = importance_for_gains(now, limits);
  double fall = 0;
  double doubt = 0;
  for (const Part part : importance.parts()) {
    if (!varies_along(problem, Axis::kTime, part)) continue;
    const Timeline& timeline = problem.timeline(part);
    const Redundancy& units = timeline.redundancy;
    if (!has_circuits(timeline)) {
      fall += importance[part] * density_of(timeline, hours);
      continue;
    }
    const ArcId arc = importance.parts().as_arc(part).value_or(0);
    const Probability lost = solve_exact(with_circuit_lost(now, arc, hours), limits);
    const double drop = value.works < value.fails ? value.works - lost.works : lost.fails - value.fails;
    const double rounding = 10 * kRounding * std::min(value.works, value.fails);
    const double rate = timeline.life->hazard(hours);
    if (drop > rounding) fall += units.units() * rate * drop;
    // Rounding is of no account beside the unit's usual rate, unless the present one is far higher.
    if (rate * timeline.life->hours_to(1) > 1 / kHazardTolerance) doubt += units.units() * rate * rounding;
  }
  return doubt <= kHazardTolerance * fall ? std::optional(fall / value.works) : std::nullopt;
}

bool is_sharp(const ExactHazard& point) { return point.hazard.low == point.hazard.high; }

// None of the times is 0. R at 0 hours comes last, with no hazard.
std::vector<ExactHazard> solve_at(const Problem& problem, const std::vector<double>& times,
                                  ExactLimits limits, const Progress& progress) {
  std::vector<double> points;
  for (const double time : times) {
    for (const int steps : kStencil) points.push_back(time * (1 + steps * kStep));
  }
  points.push_back(0);
  ExactCurve curve(problem, Axis::kTime, limits, progress);
  curve.insist(1, static_cast<double>(points.size()));
  const std::vector<Probability> values = curve.at(points);
  std::vector<ExactHazard> found;
  std::vector<std::size_t> blurred;
  for (std::size_t i = 0; i < times.size(); ++i) {
    const Probability* own = &values[i * kStencil.size()];
    found.push_back({*own, by_differences(times[i], own)});
    if (!is_sharp(found[i]) && own->works >= kLeastChance) blurred.push_back(i);
  }
  for (const std::size_t i : blurred) {
    const ExactLimits share{limits.seconds / static_cast<double>(blurred.size()), limits.bytes};
    const auto rate =
        unless_over_budget([&] { return by_importances(problem, times[i], found[i].value, share); });
    if (rate && *rate) found[i].hazard = {**rate};
  }
  found.push_back({values.back(), kUnknownHazard});
  return found;
}

}  // namespace

std::vector<ExactHazard> exact_hazards(const Problem& problem, const std::vector<double>& hours,
                                       ExactLimits limits, const Progress& progress) {
  const auto is_start = [](double time) { return law::checked_hours(time) <= kNearZero.back(); };
  std::vector<double> times;
  for (const double each : hours) {
    if (!is_start(each)) times.push_back(std::min(each, kLongestHours));
  }
  const bool any_start = times.size() < hours.size();
  if (any_start) times.insert(times.end(), kNearZero.begin(), kNearZero.end());
  const std::vector<ExactHazard> found = solve_at(problem, times, limits, progress);

  ExactHazard start = found.back();
  if (any_start) {
    const ExactHazard* near = &found[times.size() - kNearZero.size()];
    if (std::all_of(near, near + kNearZero.size(), is_sharp))
      start.hazard = {limit_at_zero({near[0].hazard.value, near[1].hazard.value, near[2].hazard.value})};
  }
  std::vector<ExactHazard> results(hours.size(), start);
  for (std::size_t i = 0, next = 0; i < hours.size(); ++i) {
    if (!is_start(hours[i])) results[i] = found[next++];
  }
  return results;
}

}  // namespace layercut
