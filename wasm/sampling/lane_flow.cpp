#include "sampling/lane_flow.hpp"

#include <algorithm>
#include <bit>

namespace layercut {
namespace {

// Slicing trades memory for time, and more than this would no longer stay in any cache.
constexpr double kMostSlicedBytes = 128e6;
// The gauge stops at this many lanes, or this many edges: more would be surer, and slower to start.
constexpr std::uint32_t kGaugedLanes = 8;
constexpr std::uint64_t kGaugedEffort = 1'000'000;

}  // namespace

LaneFlow::LaneFlow(const Problem& problem, const SearchGraph& graph, const LevelRows& levels)
    : levels_(&levels), whole_(problem), lone_(problem), state_(problem.network().parts(), 1) {
  std::vector<Arc> placed;
  Units largest = 1;
  for (ArcId id = 0; id < problem.network().arc_count(); ++id) {
    state_.arc(id) = 0;
    if (graph.rows()[Parts::arc(id)] == graph.spare_row()) continue;
    const Arc& arc = problem.network().arcs()[id];
    arcs_.push_back(id);
    placed.push_back({graph.place(arc.from), graph.place(arc.to), {}, arc.directed});
    largest = std::max(largest, whole_.of(id).back());
  }
  if (SlicedFlow::bytes(placed.size(), largest) <= kMostSlicedBytes)
    sliced_.emplace(graph.node_count(), placed, largest, whole_.demand());
}

bool LaneFlow::carries(std::span<const Lanes> rows, std::uint32_t lane) {
  for (const ArcId arc : arcs_) {
    std::uint32_t state = 0;
    std::uint32_t rising = 1;
    for (const std::uint32_t row : (*levels_)[arc]) {
      rising &= rows[row].has(lane) ? 1 : 0;
      state += rising;
    }
    state_.arc(arc) = whole_.of(arc)[state];
  }
  return lone_.carries(state_, whole_.demand());
}

double LaneFlow::gauge(std::span<const Lanes> rows) {
  const std::uint64_t before = lone_.spent();
  std::uint32_t lanes = 0;
  do carries(rows, lanes);
  while (++lanes < kGaugedLanes && lone_.spent() - before < kGaugedEffort);
  // Reading a lane's states costs about as much as looking at that many edges.
  return lane_cost_ = static_cast<double>(lone_.spent() - before) / lanes + static_cast<double>(rows.size());
}

// Each level flips the binary digits in which its capacity differs from the one below.
void LaneFlow::load(SlicedFlow& sliced, std::span<const Lanes> rows) const {
  for (std::uint32_t place = 0; place < arcs_.size(); ++place) {
    const std::span<Lanes> digits = sliced.capacity(place);
    std::fill(digits.begin(), digits.end(), Lanes::none());
    const Units* capacity = whole_.of(arcs_[place]).data();
    Lanes rising = Lanes::all();
    for (const std::uint32_t row : (*levels_)[arcs_[place]]) {
      rising = rising & rows[row];
      for (auto flips = static_cast<std::uint64_t>(capacity[0] ^ capacity[1]); flips != 0;
           flips &= flips - 1) {
        Lanes& digit = digits[std::countr_zero(flips)];
        digit = digit ^ rising;
      }
      ++capacity;
    }
  }
}

Lanes LaneFlow::falling_short(std::span<const Lanes> rows, const Lanes& trials) {
  Lanes failed = Lanes::none();
  if (whole_.demand() == 0) return failed;
  Lanes open = trials;
  if (sliced_ && sliced_->least_cost() < trials.count() * lane_cost_) {
    load(*sliced_, rows);
    failed = sliced_->settle(open, lane_cost_);
    // It gave up on most of a full pass, and would again.
    if (2 * open.count() > kLanes) sliced_.reset();
  }
  open.each_while([&](std::uint32_t lane) {
    failed.set(lane, !carries(rows, lane));
    return true;
  });
  return failed;
}

}  // namespace layercut
