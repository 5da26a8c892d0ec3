#include "trace/history.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace layercut {

History::History(const Problem& problem, std::vector<UnitClock> clocks, int decimals, std::uint64_t seed)
    : clocks_(std::move(clocks)),
      random_(seed),
      search_(problem),
      ticks_left_(clocks_.size()),
      unit_up_(clocks_.size(), 1) {
  for (int decimal = 0; decimal < decimals; ++decimal) ticks_an_hour_ *= 10;
  for (const Part part : coordinates(problem.network())) {
    const Redundancy& redundancy = problem.timeline(part).redundancy;
    spare_.push_back(redundancy.units() - redundancy.needs());
    x_.push_back(problem.network().probability(part).works > 0 ? 1 : 0);
  }
  is_up_ = search_.connected(x_);
  for (std::size_t clock = 0; clock < clocks_.size(); ++clock) first_spells_.push_back(begin_spell(clock));
}

Spell History::begin_spell(std::size_t clock) {
  constexpr std::uint64_t kSteps = 100'000;
  const double rho = static_cast<double>(1 + random_.bits() % (kSteps - 1)) / kSteps;
  const Repair& repair = clocks_[clock].repair;
  const double hours = -std::log(rho) * (unit_up_[clock] != 0 ? repair.mtbf : repair.mttr);
  const double ticks = std::max(1.0, std::round(hours * ticks_an_hour_));
  ticks_left_[clock] = ticks;
  return {rho, hours, ticks / ticks_an_hour_, (ticks_ + ticks) / ticks_an_hour_};
}

std::size_t History::next_clock() const {
  return static_cast<std::size_t>(std::min_element(ticks_left_.begin(), ticks_left_.end()) -
                                  ticks_left_.begin());
}

void History::wait(double ticks) {
  for (double& left : ticks_left_) left -= ticks;
  ticks_ += ticks;
  if (!is_up_) down_ticks_ += ticks;
}

void History::change(std::size_t clock) {
  wait(ticks_left_[clock]);
  const bool is_mended = unit_up_[clock] == 0;
  const std::size_t coordinate = clocks_[clock].coordinate;
  unit_up_[clock] = is_mended ? 1 : 0;
  spare_[coordinate] += is_mended ? 1 : -1;
  x_[coordinate] = spare_[coordinate] >= 0 ? 1 : 0;
  // No repair brings a network down, and no failure brings it up.
  if (is_mended != is_up_) {
    is_up_ = search_.connected(x_);
    if (!is_mended && !is_up_) ++outages_;
  }
  ++events_;
  last_clock_ = clock;
  last_spell_ = begin_spell(clock);
}

void History::advance() { change(next_clock()); }

void History::run_to(double hours) {
  const double end = std::round(hours * ticks_an_hour_);
  for (std::size_t clock = next_clock(); ticks_ + ticks_left_[clock] < end; clock = next_clock())
    change(clock);
  wait(std::max(0.0, end - ticks_));
}

HistoryEvent History::last_event() const {
  const auto zeros = [](const std::vector<std::uint8_t>& states) {
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < states.size(); ++i) {
      if (states[i] == 0) places.push_back(i);
    }
    return places;
  };
  return {
      ticks_ / ticks_an_hour_, last_clock_, last_spell_, zeros(unit_up_), zeros(x_), is_up_, down_hours()};
}

}  // namespace layercut
