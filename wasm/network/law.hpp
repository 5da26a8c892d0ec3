#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "network/problem.hpp"
#include "network/timeline.hpp"

namespace layercut {

// What a user has said of how a part fails: the kinds of web/network/law.ts, in its order. Times are in
// hours.
namespace law {

struct Unstated {};

struct Chance {
  Probability probability;
};

using Repaired = Repair;

struct States {
  std::vector<CapacityState> states;
};

}  // namespace law

using Law = std::variant<law::Unstated, law::Chance, law::Repaired, law::Lifetime, law::States>;

// The chance of working: after `hours` for a lifetime, and in the long run for the rest. Nothing where the
// law is unstated, or is a lifetime and has no time. A figure out of range is refused.
std::optional<Probability> chance_of(const Law& law, std::optional<double> hours = std::nullopt);

// The chance that a unit which works at first, and is mended whenever it fails, works after so many hours.
Probability availability_at(Repair repair, double hours);

// What an arc with these states carries when it works.
Capacities capacities_of(const std::vector<CapacityState>& states);

// A part, as it is given.
struct GivenPart {
  // Of one unit, as `ageing` is.
  Law law;
  // How it ages on a mission, whatever its law says of the long run.
  std::optional<law::Lifetime> ageing = std::nullopt;
  // Its states, or its one capacity with a probability of 1. Empty where it is unlimited.
  std::vector<CapacityState> carries = {};
  Redundancy redundancy = {};

  [[nodiscard]] bool carries_nothing() const;
  // At the end of a mission of `hours`, or else in the long run: one running unit's chance, and the part's. A
  // part that can carry nothing never works.
  [[nodiscard]] std::optional<Probability> unit(std::optional<double> hours) const;
  [[nodiscard]] std::optional<Probability> probability(std::optional<double> hours) const;

  [[nodiscard]] Timeline timeline(std::optional<double> hours) const;
};

}  // namespace layercut
