#include "estimators/plan_estimator.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "estimators/plan_tally.hpp"

namespace layercut {
namespace {

// A longer batch spends less on being set up, and a shorter one lets a run stop sooner.
constexpr double kBatchSeconds = 0.001;
// A batch has this many trials for each supervector, so that sharing them out costs little, in time or in
// rounding: from the first where it must hold every supervector, and later on in any plan. It has fewer where
// that would take longer than kSlowBatchSeconds.
constexpr std::uint64_t kFirstTrialsEach = 8;
constexpr std::uint64_t kLaterTrialsEach = 64;
constexpr double kSlowBatchSeconds = 0.05;

Batches batches_for(const SamplingPlan& plan, const Kernel& kernel) {
  const auto trials_in = [&](double seconds) {
    return std::bit_floor(static_cast<std::uint64_t>(kernel.nominal_rate() * seconds));
  };
  const std::uint64_t groups = std::bit_ceil(plan.group_count());
  const auto room = [&](std::uint64_t each) { return std::min(each * groups, trials_in(kSlowBatchSeconds)); };
  const std::uint64_t held = plan.weights.empty() ? 0 : std::max(groups, room(kFirstTrialsEach));
  const std::uint64_t first = std::max<std::uint64_t>(kernel.quick_lanes(), held);
  return {first, std::max({first, trials_in(kBatchSeconds), room(kLaterTrialsEach)})};
}

class Foregone final : public Estimator {
 public:
  explicit Foregone(Probability value) : value_(value) {}
  [[nodiscard]] Batches batches() const override { return {kAll, kAll}; }
  [[nodiscard]] double nominal_rate() const override { return kAll; }
  [[nodiscard]] Tally empty_tally() const override { return {}; }
  void draw_batch(std::uint64_t /*seed*/, std::uint64_t /*begin*/, std::uint64_t /*end*/,
                  Tally& /*tally*/) override {}
  [[nodiscard]] Estimate summarize(const Tally& /*tally*/) const override { return certain_estimate(value_); }

 private:
  static constexpr std::uint64_t kAll = std::uint64_t{1} << 40;
  Probability value_;
};

}  // namespace

std::unique_ptr<Estimator> plan_estimator(const Problem& problem, SamplingPlan plan) {
  if (plan.mass.works == 0) return std::make_unique<Foregone>(plan.known());
  auto estimator = std::make_unique<PlanEstimator>(problem, std::move(plan));
  if (const auto value = estimator->foregone()) return std::make_unique<Foregone>(*value);
  return estimator;
}

PlanEstimator::PlanEstimator(const Problem& problem, SamplingPlan plan)
    : plan_(std::move(plan)),
      kernel_(problem, {plan_.parts.data(), plan_.listed}),
      batches_(batches_for(plan_, kernel_)) {}

Tally PlanEstimator::empty_tally() const { return layercut::empty_tally(plan_); }

Estimate PlanEstimator::summarize(const Tally& tally) const { return estimate_from(plan_, tally); }

std::optional<Probability> PlanEstimator::foregone() {
  const auto fails_at = [&](bool best) {
    kernel_.draw_extreme(best);
    return kernel_.failures(Lanes::range(0, 1)).any();
  };
  const Probability known = plan_.known();
  if (fails_at(true)) return Probability{0, 1};
  if (fails_at(false)) return std::nullopt;
  return Probability{known.fails == 0 ? 1 : known.works + plan_.mass.works, known.fails};
}

void PlanEstimator::fix_supervectors() {
  const std::uint32_t groups = 1U << plan_.listed;
  std::uint32_t unfixed = plan_.listed;
  for (const Segment& segment : segments_) {
    const std::uint32_t group = plan_.group_of(*segment.stratum);
    for (std::uint32_t failed = ~group & (groups - 1); failed != 0; failed &= failed - 1) {
      Lanes& state = kernel_.state(plan_.parts[std::countr_zero(failed)]);
      state = state - segment.lanes;
    }
    if (segment.stratum->id == group) continue;
    // Later segments have a later first working arc, so an arc that fails here fails to the end of the pass.
    const std::uint32_t first_working = plan_.listed + segment.stratum->id - groups;
    const Lanes onward = Lanes::range(segment.begin, kLanes);
    for (; unfixed < first_working; ++unfixed) {
      Lanes& state = kernel_.state(plan_.parts[unfixed]);
      state = state - onward;
    }
    Lanes& state = kernel_.state(plan_.parts[first_working]);
    state = state | segment.lanes;
  }
}

void PlanEstimator::fix_flow_supervectors() {
  for (const auto& [stratum, begin, end, lanes] : segments_) {
    for (std::uint32_t i = 0, rest = stratum->id; i < plan_.listed; rest /= plan_.state_counts[i++]) {
      const std::uint32_t state = rest % plan_.state_counts[i];
      if (state + 1 == plan_.state_counts[i]) continue;
      Lanes& next_level = kernel_.state(plan_.parts[i], state);
      next_level = next_level - lanes;
    }
    if (!plan_.carrying || plan_.carrying->needs[stratum->id] <= 0) continue;
    for (std::uint32_t lane = begin; lane < end; ++lane) {
      const auto set = [&](std::size_t place, std::uint32_t state) {
        const Part part = plan_.parts[plan_.listed + place];
        for (std::uint32_t level = 0; level < kernel_.level_count(part); ++level)
          kernel_.state(part, level).set(lane, level < state);
      };
      plan_.carrying->rest.draw(plan_.carrying->needs[stratum->id], random_, set);
    }
  }
}

void PlanEstimator::judge_pass(Tally& tally) {
  if (plan_.state_counts.empty() && !plan_.carrying) {
    fix_supervectors();
  } else {
    fix_flow_supervectors();
  }
  const std::uint32_t used = segments_.back().end;
  const Lanes failed = kernel_.failures(used == kLanes ? Lanes::all() : Lanes::range(0, used));
  const bool any_failed = failed.any();
  for (const auto& [stratum, begin, end, lanes] : segments_) {
    record(plan_, *stratum, end - begin, any_failed ? (failed & lanes).count() : 0, tally);
  }
  segments_.clear();
}

template <class Fill>
void PlanEstimator::run_strata(const std::vector<Stratum>& strata, Tally& tally, Fill fill) {
  std::uint32_t lane = 0;
  for (const Stratum& stratum : strata) {
    for (std::uint64_t left = stratum.trials; left > 0;) {
      const auto count = static_cast<std::uint32_t>(std::min<std::uint64_t>(left, kLanes - lane));
      segments_.push_back(
          {&stratum, lane, lane + count, count == kLanes ? Lanes::all() : Lanes::range(lane, lane + count)});
      left -= count;
      lane = (lane + count) % kLanes;
      if (lane != 0) continue;
      fill();
      judge_pass(tally);
    }
  }
  if (lane == 0) return;
  fill();
  judge_pass(tally);
}

void PlanEstimator::draw_batch(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) {
  kernel_.start_stream(stream_key(seed, begin));
  if (plan_.carrying) random_ = Random(derive(derive(seed, 2), begin));
  run_strata(plan_.strata(seed, begin, end), tally, [&] { kernel_.draw(); });
}

Tally PlanEstimator::try_extreme(bool best) {
  std::vector<Stratum> strata;
  for (std::uint32_t id = 0; id < plan_.weights.size(); ++id) {
    if (plan_.weights[id] > 0) strata.push_back({id, plan_.weights[id], 1});
  }
  Tally tally = empty_tally();
  run_strata(strata, tally, [&] {
    kernel_.draw_extreme(best);
    for (const Part part : plan_.parts) {
      for (std::uint32_t level = 0; level < kernel_.level_count(part); ++level)
        kernel_.state(part, level) = Lanes::all();
    }
  });
  return tally;
}

}  // namespace layercut
