#include "exact/frontier/sweep_solver.hpp"

#include <algorithm>
#include <utility>

#include "exact/frontier/diagram.hpp"
#include "exact/frontier/forecast.hpp"
#include "exact/frontier/sweep.hpp"
#include "exact/frontier/weights.hpp"

namespace layercut::frontier {
namespace {

// For each lane after the first.
constexpr double kLaneSecondsPerState = 3e-9;

class SweepSolver : public BlockSolver {
 public:
  SweepSolver(const Network& block, SweepPlan plan) : arc_count_(block.arc_count()), plan_(std::move(plan)) {}

  [[nodiscard]] BlockForecast forecast(double pilot_seconds) const override {
    const std::vector<double> states = forecast_states(plan_, pilot_seconds);
    BlockForecast result;
    double all = 0;
    for (std::size_t i = 0; i < states.size(); ++i) {
      all += states[i];
      result.pass.seconds += states[i] * seconds_per_state(plan_, plan_.steps[i], states[i]);
      result.pass.bytes =
          std::max(result.pass.bytes, states[i] * (bytes_per_state(plan_, plan_.steps[i]) + kBytesPerWeight));
      result.states = std::max(result.states, states[i]);
    }
    // A frontier with more nodes than slots is never tried, however few states were guessed for it.
    if (plan_.slots > kMostSlots) result.pass.bytes = std::max(result.pass.bytes, kHopelessBytes);
    result.lane = {all * kLaneSecondsPerState, result.states * kBytesPerWeight};
    result.slopes = Diagram::expense(all);
    result.width = plan_.width;
    return result;
  }

  std::vector<Probability> solve(const PartChances& chances, Meter& meter,
                                 double other_bytes) const override {
    const auto lanes = static_cast<double>(chances.lanes());
    std::vector<Probability> by_lane(chances.lanes());
    Sweep sweep(plan_);
    Weights weights(chances.lanes());
    for (const Step& step : plan_.steps) {
      const auto states = static_cast<double>(sweep.count());
      meter.spend(states * (lanes - 1) * kLaneSecondsPerState);
      const auto& branches = sweep.advance(meter, other_bytes + states * lanes * kBytesPerWeight);
      for (std::size_t i = 0; i < by_lane.size(); ++i) by_lane[i] = chances.of(part(step), i);
      weights.advance(branches, sweep.count(), {by_lane.data(), by_lane.size()});
    }
    for (std::size_t i = 0; i < by_lane.size(); ++i) by_lane[i] = weights.outcome(i);
    return by_lane;
  }

  BlockSlopes differentiate(const PartChances& chances, const std::vector<Setback>& setbacks, Meter& meter,
                            double other_bytes) const override {
    std::vector<Probability> by_step;
    by_step.reserve(plan_.steps.size());
    for (const Step& step : plan_.steps) by_step.push_back(chances.of(part(step)));
    Diagram diagram(plan_, by_step, meter, other_bytes);
    const std::vector<double> slopes = diagram.slopes(meter);
    BlockSlopes result{diagram.reliability(), std::vector<double>(chances.parts()),
                       diagram.losses(in_steps(setbacks), meter)};
    for (std::size_t i = 0; i < slopes.size(); ++i) result.parts[part(plan_.steps[i])] = slopes[i];
    return result;
  }

 private:
  [[nodiscard]] std::vector<Setback> in_steps(std::vector<Setback> setbacks) const {
    std::vector<std::uint32_t> step_of(arc_count_);
    for (std::uint32_t i = 0; i < plan_.steps.size(); ++i) {
      if (plan_.steps[i].kind != Step::Kind::kNode) step_of[plan_.steps[i].part] = i;
    }
    for (Setback& setback : setbacks) {
      for (auto& [arc, fallen] : setback) arc = step_of[arc];
      std::sort(setback.begin(), setback.end(),
                [](const auto& a, const auto& b) { return a.first < b.first; });
    }
    return setbacks;
  }

  [[nodiscard]] PartId part(const Step& step) const {
    return step.kind == Step::Kind::kNode ? arc_count_ + step.part : step.part;
  }

  std::uint32_t arc_count_;
  SweepPlan plan_;
};

}  // namespace

std::unique_ptr<BlockSolver> sweep_solver(const Network& block, SweepPlan plan, Using use) {
  // Where only the shape counts, a part that always works is still tried both ways.
  if (use != Using::kProbabilities) {
    for (Step& step : plan.steps) step.certain = false;
  }
  return std::make_unique<SweepSolver>(block, std::move(plan));
}

}  // namespace layercut::frontier
