#include "estimators/plan_estimator.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "estimators/plan_tally.hpp"

namespace layercut {
namespace {

// Blocks of about a millisecond, and with room for every supervector where each block must hold them all.
Blocks blocks_for(const Plan& plan, double rate) {
  const std::uint64_t first = std::max<std::uint64_t>(kLanes, 8 * plan.weights.size());
  const std::uint64_t largest = std::bit_floor(static_cast<std::uint64_t>(rate / 1000));
  return {first, std::max({first, largest, std::uint64_t{64} * plan.weights.size()})};
}

}  // namespace

PlanEstimator::PlanEstimator(const Network& network, Plan plan)
    : plan_(std::move(plan)),
      kernel_(network, {plan_.arcs.data(), plan_.listed}),
      nominal_rate_(2e10 / static_cast<double>(coordinate_count(network) + 4)),
      blocks_(blocks_for(plan_, nominal_rate_)) {}

Tally PlanEstimator::empty_tally() const { return layercut::empty_tally(plan_); }

Estimate PlanEstimator::summarize(const Tally& tally) const { return estimate_from(plan_, tally); }

void PlanEstimator::fix_supervectors() {
  std::uint32_t unfixed = plan_.listed;
  for (const Segment& segment : segments_) {
    const std::uint32_t group = plan_.group_of(*segment.stratum);
    for (std::uint32_t failed = ~group & (plan_.group_count() - 1); failed != 0; failed &= failed - 1) {
      Lanes& state = kernel_.state(plan_.arcs[std::countr_zero(failed)]);
      state = state - segment.lanes;
    }
    if (segment.stratum->id == group) continue;
    // Later segments have a later first working arc, so an arc that fails here fails to the end of the pass.
    const std::uint32_t first_working = plan_.listed + segment.stratum->id - plan_.group_count();
    const Lanes onward = Lanes::range(segment.begin, kLanes);
    for (; unfixed < first_working; ++unfixed) {
      Lanes& state = kernel_.state(plan_.arcs[unfixed]);
      state = state - onward;
    }
    Lanes& state = kernel_.state(plan_.arcs[first_working]);
    state = state | segment.lanes;
  }
}

void PlanEstimator::run_pass(Tally& tally) {
  kernel_.draw();
  fix_supervectors();
  const std::uint32_t used = segments_.back().end;
  const Lanes failed = kernel_.disconnected(used == kLanes ? Lanes::all() : Lanes::range(0, used));
  const bool any_failed = failed.any();
  for (const auto& [stratum, begin, end, lanes] : segments_) {
    record(plan_, *stratum, end - begin, any_failed ? (failed & lanes).count() : 0, tally);
  }
  segments_.clear();
}

void PlanEstimator::draw_block(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) {
  kernel_.start_stream(stream_key(seed, begin));
  const std::vector<Stratum> strata = plan_.strata(seed, begin, end);
  std::uint32_t lane = 0;
  for (const Stratum& stratum : strata) {
    for (std::uint64_t left = stratum.trials; left > 0;) {
      const auto count = static_cast<std::uint32_t>(std::min<std::uint64_t>(left, kLanes - lane));
      segments_.push_back(
          {&stratum, lane, lane + count, count == kLanes ? Lanes::all() : Lanes::range(lane, lane + count)});
      left -= count;
      lane = (lane + count) % kLanes;
      if (lane == 0) run_pass(tally);
    }
  }
  if (lane != 0) run_pass(tally);
}

}  // namespace layercut
