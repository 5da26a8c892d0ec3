#include "decisions/gains.hpp"

#include <algorithm>
#include <cmath>

#include "network/variants.hpp"

namespace layercut {
namespace {

constexpr double kErrorsInHalfInterval = 1.96;

std::optional<double> cycle_hours(const Problem& problem, PartId part) {
  const std::uint32_t arcs = problem.network().arc_count();
  const std::vector<Lifetime>& list = part < arcs ? problem.lifetimes().arcs : problem.lifetimes().nodes;
  return list.empty() ? std::nullopt : list[part < arcs ? part : part - arcs].cycle_hours;
}

}  // namespace

std::vector<double> improvements(const Network& network, std::span<const double> importance) {
  std::vector<double> result(importance.size());
  for (PartId part = 0; part < importance.size(); ++part)
    result[part] = probability_of(network, part).fails * importance[part];
  return result;
}

std::vector<double> criticalities(std::span<const double> improvement, double unreliability) {
  std::vector<double> result;
  result.reserve(improvement.size());
  for (const double each : improvement)
    result.push_back(unreliability > 0 ? std::min(1.0, each / unreliability) : 0);
  return result;
}

std::vector<double> criticality_errors(std::span<const double> improvement, std::span<const double> errors,
                                       double unreliability, double unreliability_error) {
  std::vector<double> result(errors.size());
  for (PartId part = 0; part < errors.size() && unreliability > 0; ++part)
    result[part] =
        std::hypot(errors[part], improvement[part] / unreliability * unreliability_error) / unreliability;
  return result;
}

std::optional<Outages> outages(const Problem& problem, std::span<const double> importance,
                               std::span<const double> errors, double unreliability) {
  for (const Capacities& arc : problem.capacities()) {
    if (arc.size() > 1) return std::nullopt;
  }
  const double hours_a_year = downtime_per_year(1);
  bool repaired = false;
  Outages result;
  // The estimates share their samples, so their errors are added whole, which holds however they correlate.
  double error = 0;
  for (PartId part = 0; part < importance.size(); ++part) {
    const Probability own = probability_of(problem.network(), part);
    const std::optional<double> cycle = cycle_hours(problem, part);
    if (!cycle && is_uncertain(own)) return std::nullopt;
    if (!cycle || own.works == 0) continue;
    repaired = true;
    result.per_year += hours_a_year * importance[part] / *cycle;
    if (!errors.empty()) error += hours_a_year * errors[part] / *cycle;
  }
  if (!repaired) return std::nullopt;
  if (!errors.empty()) result.per_year_error = error;
  if (result.per_year > 0) result.mean_hours = downtime_per_year(unreliability) / result.per_year;
  return result;
}

std::vector<Place> rank_parts(std::span<const double> values, std::span<const double> errors) {
  std::vector<Interval> intervals;
  for (PartId part = 0; part < errors.size(); ++part) {
    const double reach = kErrorsInHalfInterval * errors[part];
    intervals.push_back({values[part] - reach, values[part] + reach});
  }
  return rank_within(values, intervals);
}

std::vector<Place> rank_within(std::span<const double> values, std::span<const Interval> intervals) {
  const auto low = [&](PartId part) {
    return (intervals.empty() ? values[part] : intervals[part].low) - kSameValue * values[part];
  };
  const auto high = [&](PartId part) {
    return (intervals.empty() ? values[part] : intervals[part].high) + kSameValue * values[part];
  };
  std::vector<Place> places;
  std::vector<double> lows;
  std::vector<double> highs;
  for (PartId part = 0; part < values.size(); ++part) {
    // A part that was never seen to matter gets no place, but may still belong above one that was.
    lows.push_back(low(part));
    highs.push_back(high(part));
    if (values[part] > 0) places.push_back({part, 0, 0});
  }
  std::sort(lows.begin(), lows.end());
  std::sort(highs.begin(), highs.end());
  const auto first_that_matters = std::upper_bound(highs.begin(), highs.end(), 0.0);
  for (Place& place : places) {
    const auto above = std::upper_bound(lows.begin(), lows.end(), high(place.part));
    const auto not_below = std::lower_bound(first_that_matters, highs.end(), low(place.part));
    place.best = 1 + static_cast<std::uint32_t>(lows.end() - above);
    place.worst = static_cast<std::uint32_t>(highs.end() - not_below);
  }
  // Exact equals that differ by rounding keep their order.
  std::stable_sort(places.begin(), places.end(), [&](const Place& a, const Place& b) {
    return intervals.empty() ? a.best < b.best : values[a.part] > values[b.part];
  });
  return places;
}

}  // namespace layercut
