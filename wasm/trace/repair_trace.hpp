#pragma once

// Availability by hand: a unit's two-state Markov chain, the network's from its parts', and a simulated
// history whose share of time up closes in on it. Times are in hours.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "trace/history.hpp"
#include "trace/nesting.hpp"

namespace layercut {

// Every event looks at every unit's clock.
constexpr std::size_t kMostClocks = 100;

struct RepairLessonSettings {
  std::uint64_t seed;
  // The last leap is the longest round time in which no more events than this are expected.
  double most_events;
  // For each exact solution.
  double seconds;
};

struct SettlingPoint {
  double hours;
  Probability availability;
};

// A part that comes and goes. But for `whole`, the figures are those of one unit.
struct RepairChain {
  std::size_t coordinate;
  Repair repair;
  double lambda;
  double mu;
  // 1 / (lambda + mu), in which the gap between A(t) and A shrinks by a factor of e.
  double settling_hours;
  Probability unit;
  Probability whole;
};

// A history at some time.
struct HistoryReading {
  double hours;
  std::size_t events;
  std::size_t outages;
  double down_hours;
  // The shares of the time up and down.
  Probability share;
  // About 19 histories in 20, or more, have a share this close to the availability. Like `expected_outages`,
  // it comes from the parts' figures and not from the history, which knows nothing of outages that it has not
  // met.
  double margin;
  double expected_outages;
};

struct RepairTrace {
  std::vector<RepairChain> chains;
  // A(t) of a unit of the first chain, until it has settled.
  std::vector<SettlingPoint> settling;
  Worked availability;
  double down_hours_a_year = 0;

  // Of the history's times: a step is at most a hundredth of the shortest MTBF or MTTR.
  int decimals = 0;
  std::vector<UnitClock> clocks;
  std::vector<Spell> first_spells;
  // Those of the first leap, with the share of the time up at each, and the one after them.
  std::vector<HistoryEvent> events;
  std::vector<Probability> shares;
  // From a few events before the first outage to the one that ends it. Empty if the last leap meets none, or
  // if it has too many events to draw.
  std::vector<HistoryEvent> first_outage;
  // Each leap runs ten times as far as the last, and has readings at equal ratios up to its end.
  std::vector<std::vector<HistoryReading>> leaps;
};

// The problem must have no mission time. Refuses a demand, a part that may fail and has no repair figures,
// too many units, and a network that is never up or never down.
RepairTrace trace_repair(const Problem& problem, const RepairLessonSettings& settings);

}  // namespace layercut
