#pragma once

// What mending each part would gain, from its Birnbaum importance. R is linear in each p, so all of it is
// exact where the importances are.

#include <optional>
#include <span>
#include <vector>

#include "decisions/chances.hpp"

namespace layercut {

// The unreliability removed by making each part perfect: its `shortfall`, usually 1 - p, times its
// importance. Being linear, it turns the importances' standard errors into the improvements' too.
ByPart<double> improvements(const Problem& problem, const ByPart<double>& importance);

// The improvements as shares of the unreliability. Estimates are kept from passing 1.
ByPart<double> criticalities(const ByPart<double>& improvement, double unreliability);

// Their standard errors, which take in that of the unreliability. There are none for exact improvements.
ByPart<double> criticality_errors(const ByPart<double>& improvement, const ByPart<double>& errors,
                                  double unreliability, double unreliability_error);

struct Outages {
  double per_year = 0;
  // Absent where the importances are exact.
  std::optional<double> per_year_error = std::nullopt;
  // Absent where there is no outage.
  std::optional<double> mean_hours = std::nullopt;
};

// In the long run a part fails once in MTBF + MTTR hours, and takes the system with it as often as its
// importance says. There is no answer where a part comes and goes with no figure for how often: one without
// repair figures, or an arc that moves among several capacities. `errors` is empty for exact importances.
std::optional<Outages> outages(const Problem& problem, const ByPart<double>& importance,
                               const ByPart<double>& errors, double unreliability);

// A value's place in a ranking, from 1. Where others are too close to tell from it, it may be anywhere from
// `best` to `worst`.
struct Place {
  // In the list of values.
  std::uint32_t index;
  std::uint32_t best;
  std::uint32_t worst;
  // Whether its interval is clear of 0.
  bool sure = true;
};

// The values above 0, greatest first. One is surely above another only if their 95% intervals
// do not meet. `errors` is empty for exact values.
std::vector<Place> rank_values(std::span<const double> values, std::span<const double> errors);

// The same, for values whose intervals may be lopsided.
std::vector<Place> rank_within(std::span<const double> values, std::span<const Interval> intervals);

}  // namespace layercut
