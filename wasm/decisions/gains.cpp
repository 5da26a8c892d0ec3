#include "decisions/gains.hpp"

#include <algorithm>
#include <cmath>

#include "network/circuits.hpp"
#include "network/timeline.hpp"
#include "network/variants.hpp"

namespace layercut {
namespace {

constexpr double kErrorsInHalfInterval = 1.96;

}  // namespace

ByPart<double> improvements(const Problem& problem, const ByPart<double>& importance) {
  return by_part(importance.parts(), [&](Part part) { return shortfall(problem, part) * importance[part]; });
}

ByPart<double> criticalities(const ByPart<double>& improvement, double unreliability) {
  return by_part(improvement.parts(), [&](Part part) {
    return unreliability > 0 ? std::min(1.0, improvement[part] / unreliability) : 0;
  });
}

ByPart<double> criticality_errors(const ByPart<double>& improvement, const ByPart<double>& errors,
                                  double unreliability, double unreliability_error) {
  return by_part(errors.parts(), [&](Part part) {
    if (unreliability == 0) return 0.0;
    return std::hypot(errors[part], improvement[part] / unreliability * unreliability_error) / unreliability;
  });
}

std::optional<Outages> outages(const Problem& problem, const ByPart<double>& importance,
                               const ByPart<double>& errors, double unreliability) {
  if (capacities_vary(problem)) return std::nullopt;
  const double hours_a_year = downtime_per_year(1);
  bool repaired = false;
  Outages result;
  // The estimates share their samples, so their errors are added whole, which holds however they correlate.
  double error = 0;
  for (const Part part : importance.parts()) {
    if (problem.states(part).size() > 2) return std::nullopt;
    const Probability own = problem.network().probability(part);
    const std::optional<double> cycle = problem.timeline(part).cycle_hours;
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

std::vector<Place> rank_values(std::span<const double> values, std::span<const double> errors) {
  std::vector<Interval> intervals;
  for (std::uint32_t index = 0; index < errors.size(); ++index) {
    const double reach = kErrorsInHalfInterval * errors[index];
    intervals.push_back({values[index] - reach, values[index] + reach});
  }
  return rank_within(values, intervals);
}

std::vector<Place> rank_within(std::span<const double> values, std::span<const Interval> intervals) {
  const auto low = [&](std::uint32_t index) {
    return (intervals.empty() ? values[index] : intervals[index].low) - kSameValue * values[index];
  };
  const auto high = [&](std::uint32_t index) {
    return (intervals.empty() ? values[index] : intervals[index].high) + kSameValue * values[index];
  };
  std::vector<Place> places;
  std::vector<double> lows;
  std::vector<double> highs;
  for (std::uint32_t index = 0; index < values.size(); ++index) {
    // Something that was never seen to matter gets no place, but may still belong above one that was.
    lows.push_back(low(index));
    highs.push_back(high(index));
    if (values[index] > 0) places.push_back({index, 0, 0, low(index) > 0});
  }
  std::sort(lows.begin(), lows.end());
  std::sort(highs.begin(), highs.end());
  const auto first_that_matters = std::upper_bound(highs.begin(), highs.end(), 0.0);
  for (Place& place : places) {
    const auto above = std::upper_bound(lows.begin(), lows.end(), high(place.index));
    const auto not_below = std::lower_bound(first_that_matters, highs.end(), low(place.index));
    place.best = 1 + static_cast<std::uint32_t>(lows.end() - above);
    place.worst = static_cast<std::uint32_t>(highs.end() - not_below);
  }
  // Exact equals that differ by rounding keep their order.
  std::stable_sort(places.begin(), places.end(), [&](const Place& a, const Place& b) {
    return intervals.empty() ? a.best < b.best : values[a.index] > values[b.index];
  });
  return places;
}

}  // namespace layercut
