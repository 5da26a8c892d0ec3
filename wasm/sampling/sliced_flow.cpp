#include "sampling/sliced_flow.hpp"

#include <algorithm>
#include <bit>

namespace layercut {
namespace {

// A step of a scan takes as long as a lone search does to look at this many edges.
constexpr double kStepCost = 2.5;
// A search ends when this many lanes have arrived for each that is still looking. Waiting for the last lanes
// costs scans, and not waiting costs pushes.
constexpr std::uint32_t kArrivedPerLate = 16;
// Once few lanes are open the end is mostly near, so slicing may go on for this many times their lone cost.
constexpr double kPatience = 4;

std::uint32_t width_of(Units amount) { return std::bit_width(static_cast<std::uint64_t>(amount)); }

// A two-way arc that is full one way has twice its capacity the other way.
std::uint32_t digits_for(Units largest) { return width_of(2 * largest); }

// Takes 1 from the number in these lanes. Returns those in which it was 0.
inline Lanes count_down(Lanes* digit, const Lanes* end, Lanes borrow) {
  for (; digit != end; ++digit) {
    *digit = *digit ^ borrow;
    borrow = borrow & *digit;
  }
  return borrow;
}

inline void count_up(Lanes* digit, const Lanes* end, Lanes carry) {
  for (; digit != end; ++digit) {
    *digit = *digit ^ carry;
    carry = carry - *digit;
  }
}

}  // namespace

double SlicedFlow::bytes(std::size_t arc_count, Units largest) {
  return 2 * static_cast<double>(arc_count) * (digits_for(largest) + 2) * sizeof(Lanes);
}

SlicedFlow::SlicedFlow(std::uint32_t node_count, const std::vector<Arc>& arcs, Units largest, Units demand)
    : digits_(digits_for(largest)),
      // Few paths can take the top digit, so looking for them would not pay.
      first_digit_(std::max(width_of(largest), 2U) - 2),
      demand_(demand),
      room_(2 * arcs.size() * digits_),
      usable_(2 * arcs.size()),
      through_(2 * arcs.size()),
      reached_(node_count),
      scan_cost_(kStepCost * static_cast<double>(arcs.size() + 1)) {
  for (const Arc& arc : arcs) directed_.push_back(arc.directed);
  const auto steps_in = [&](bool from_earlier) {
    return SearchGraph::Steps(node_count, [&](auto add) {
      for (std::uint32_t edge = 0; edge < 2 * arcs.size(); ++edge) {
        const Arc& arc = arcs[edge / 2];
        const auto [from, to] = edge % 2 == 0 ? std::pair(arc.from, arc.to) : std::pair(arc.to, arc.from);
        if (from + 1 < node_count && (from < to) == from_earlier) add(to, SearchGraph::Step{from, edge});
      }
    });
  };
  from_earlier_ = steps_in(true);
  from_later_ = steps_in(false);
}

double SlicedFlow::least_cost() const { return scan_cost_ * digits_ * 4; }

inline void SlicedFlow::mark_usable(std::uint32_t edge, std::uint32_t digit) {
  Lanes any = Lanes::none();
  for (const Lanes* number = room(edge); digit < digits_; ++digit) any = any | number[digit];
  usable_[edge] = any;
}

// Returns the lanes that reach the node anew.
inline Lanes SlicedFlow::spread(std::uint32_t node, const SearchGraph::Steps& steps) {
  Lanes now = reached_[node];
  for (const auto [from, edge] : steps.of(node)) {
    const Lanes gained = (reached_[from] & usable_[edge]) - now;
    through_[edge] = through_[edge] | gained;
    now = now | gained;
  }
  const Lanes grew = now - reached_[node];
  reached_[node] = now;
  return grew;
}

SlicedFlow::Found SlicedFlow::search(const Lanes& lanes, double allowed) {
  const auto sink = static_cast<std::uint32_t>(reached_.size() - 1);
  std::fill(through_.begin(), through_.end(), Lanes::none());
  std::fill(reached_.begin(), reached_.end(), Lanes::none());
  reached_[0] = lanes;
  Lanes late = lanes;
  while (true) {
    for (std::uint32_t node = 1; node <= sink; ++node) spread(node, from_earlier_);
    late = late - reached_[sink];
    spent_ += 2 * scan_cost_;
    if (late.count() * kArrivedPerLate <= reached_[sink].count() || spent_ > allowed) break;
    Lanes grew = Lanes::none();
    for (std::uint32_t node = sink - 1; node > 0; --node) grew = grew | spread(node, from_later_);
    late = late & grew;
    if (!late.any()) break;
  }
  return {reached_[sink], lanes - reached_[sink] - late};
}

// Each lane walks back from the sink. Meanwhile `reached_` holds where each stands.
void SlicedFlow::push(const Lanes& lanes, std::uint32_t digit) {
  const auto sink = static_cast<std::uint32_t>(reached_.size() - 1);
  std::fill(reached_.begin(), reached_.end(), Lanes::none());
  reached_[sink] = lanes;
  const auto step_back = [&](std::uint32_t node, const SearchGraph::Steps& steps) {
    if (!reached_[node].any()) return;
    for (const auto [from, edge] : steps.of(node)) {
      const Lanes moving = reached_[node] & through_[edge];
      if (!moving.any()) continue;
      reached_[node] = reached_[node] - moving;
      reached_[from] = reached_[from] | moving;
      count_down(room(edge) + digit, room(edge) + digits_, moving);
      count_up(room(edge ^ 1) + digit, room(edge ^ 1) + digits_, moving);
      mark_usable(edge, digit);
      usable_[edge ^ 1] = usable_[edge ^ 1] | moving;
      spent_ += kStepCost * (digits_ - digit);
    }
  };
  while (true) {
    for (std::uint32_t node = sink; node > 0; --node) step_back(node, from_earlier_);
    spent_ += scan_cost_;
    if (!(lanes - reached_[0]).any()) return;
    for (std::uint32_t node = 1; node < sink; ++node) step_back(node, from_later_);
  }
}

Lanes SlicedFlow::settle(Lanes& open, double lane_cost) {
  for (std::uint32_t arc = 0; arc < directed_.size(); ++arc) {
    for (std::uint32_t i = 0; i < digits_; ++i)
      room(2 * arc + 1)[i] = directed_[arc] ? Lanes::none() : room(2 * arc)[i];
  }
  // One less than what each lane still needs, so that the push that meets the demand borrows.
  std::vector<Lanes> wanting(std::max(width_of(demand_), digits_));
  for (std::uint32_t i = 0; i < wanting.size(); ++i)
    wanting[i] = ((demand_ - 1) >> i & 1) != 0 ? Lanes::all() : Lanes::none();
  const std::uint32_t at_first = open.count();
  Lanes failed = Lanes::none();
  spent_ = 0;
  for (std::uint32_t digit = first_digit_ + 1; digit-- > 0 && open.any();) {
    for (std::uint32_t edge = 0; edge < usable_.size(); ++edge) mark_usable(edge, digit);
    spent_ += scan_cost_ * (digits_ - digit);
    for (Lanes active = open; active.any(); active = active & open) {
      const std::uint32_t count = open.count();
      const double allowed = count * lane_cost * (kPatience * count < at_first ? kPatience : 1);
      if (spent_ > allowed) return failed;
      const auto [arrived, stuck] = search(active, allowed);
      push(arrived, digit);
      open = open - count_down(&wanting[digit], wanting.data() + wanting.size(), arrived);
      active = active - stuck;
      if (digit > 0) continue;
      failed = failed | stuck;
      open = open - stuck;
    }
  }
  return failed;
}

}  // namespace layercut
