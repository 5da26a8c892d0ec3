#pragma once

// A simulated history of a network whose units fail and are mended, each by a crew of its own. Links and
// printed sheets name a history by its seed, so the order of the draws and their rounding never change.

#include <cstddef>
#include <cstdint>
#include <vector>

#include "network/timeline.hpp"
#include "sampling/random.hpp"
#include "search/plsa.hpp"

namespace layercut {

// A unit that comes and goes.
struct UnitClock {
  std::size_t coordinate;
  // Among its part's units.
  std::uint32_t unit;
  Repair repair;
};

// A spell of work or of repair. It lasts -ln(rho) times the mean, to the history's last decimal, and never
// less than one such step. Rho has five decimals, so whoever reads it can work the same hours out.
struct Spell {
  double rho;
  double unrounded;
  double hours;
  // On the history's clock.
  double ends;
};

// A unit fails or is mended, and begins its next spell.
struct HistoryEvent {
  double hours;
  std::size_t clock;
  Spell next;
  // Afterwards: the clocks and the coordinates that are down, and the network.
  std::vector<std::size_t> down;
  std::vector<std::size_t> failed;
  bool network_up;
  // The network's, so far.
  double down_hours;
};

// Every unit starts up. A coordinate without a clock keeps its state, and works unless it never can.
class History {
 public:
  // Of a connection, which must outlive it. Times are kept to so many decimals of an hour.
  History(const Problem& problem, std::vector<UnitClock> clocks, int decimals, std::uint64_t seed);

  // By clock.
  [[nodiscard]] const std::vector<Spell>& first_spells() const { return first_spells_; }

  // To the next event. Of two at one time, the first clock's comes first.
  void advance();
  // Through every event before this time, and on to it.
  void run_to(double hours);
  // Just after `advance`.
  [[nodiscard]] HistoryEvent last_event() const;

  [[nodiscard]] bool is_up() const { return is_up_; }
  [[nodiscard]] std::size_t events() const { return events_; }
  [[nodiscard]] std::size_t outages() const { return outages_; }
  [[nodiscard]] double down_hours() const { return down_ticks_ / ticks_an_hour_; }

 private:
  Spell begin_spell(std::size_t clock);
  [[nodiscard]] std::size_t next_clock() const;
  void wait(double ticks);
  void change(std::size_t clock);

  std::vector<UnitClock> clocks_;
  double ticks_an_hour_ = 1;
  Random random_;
  Plsa search_;
  std::vector<Spell> first_spells_;

  // By clock. Time is counted down, so that a short repair keeps its length however late it comes.
  std::vector<double> ticks_left_;
  std::vector<std::uint8_t> unit_up_;
  // By coordinate: the working units beyond those that it needs, which is below 0 while it is down.
  std::vector<std::int64_t> spare_;
  StateVector x_;
  bool is_up_;

  double ticks_ = 0;
  double down_ticks_ = 0;
  std::size_t events_ = 0;
  std::size_t outages_ = 0;
  std::size_t last_clock_ = 0;
  Spell last_spell_{};
};

}  // namespace layercut
