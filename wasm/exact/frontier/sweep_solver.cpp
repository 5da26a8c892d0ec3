#include "exact/frontier/sweep_solver.hpp"

#include <algorithm>
#include <utility>

#include "basics/timings.hpp"
#include "exact/frontier/diagram.hpp"
#include "exact/frontier/forecast.hpp"
#include "exact/frontier/sweep.hpp"
#include "exact/frontier/weights.hpp"

namespace layercut::frontier {
namespace {

class SweepSolver : public BlockSolver {
 public:
  SweepSolver(const Network& block, SweepPlan plan) : parts_(block.parts()), plan_(std::move(plan)) {}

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
    result.variant = {all * timing::kSweepVariantState, result.states * kBytesPerWeight};
    result.slopes = Diagram::expense(all);
    result.width = plan_.width;
    return result;
  }

  std::vector<Probability> solve(const PartChances& chances, Meter& meter,
                                 double other_bytes) const override {
    const auto variants = static_cast<double>(chances.variants());
    std::vector<Probability> by_variant(chances.variants());
    Sweep sweep(plan_);
    Weights weights(chances.variants());
    for (const Step& step : plan_.steps) {
      const auto states = static_cast<double>(sweep.count());
      meter.spend(states * (variants - 1) * timing::kSweepVariantState);
      const auto& branches = sweep.advance(meter, other_bytes + states * variants * kBytesPerWeight);
      for (std::size_t i = 0; i < by_variant.size(); ++i) by_variant[i] = chances.of(part(step), i);
      weights.advance(branches, sweep.count(), {by_variant.data(), by_variant.size()});
    }
    for (std::size_t i = 0; i < by_variant.size(); ++i) by_variant[i] = weights.outcome(i);
    return by_variant;
  }

  BlockSlopes differentiate(const PartChances& chances, const std::vector<Setback>& setbacks, Meter& meter,
                            double other_bytes) const override {
    std::vector<Probability> by_step;
    by_step.reserve(plan_.steps.size());
    for (const Step& step : plan_.steps) by_step.push_back(chances.of(part(step)));
    Diagram diagram(plan_, by_step, meter, other_bytes);
    const std::vector<double> slopes = diagram.slopes(meter);
    BlockSlopes result{diagram.reliability(), ByPart<double>(parts_),
                       diagram.losses(in_steps(setbacks), meter)};
    for (std::size_t i = 0; i < slopes.size(); ++i) result.parts[part(plan_.steps[i])] = slopes[i];
    return result;
  }

 private:
  [[nodiscard]] std::vector<Setback> in_steps(std::vector<Setback> setbacks) const {
    std::vector<std::uint32_t> step_of(parts_.count());
    for (std::uint32_t i = 0; i < plan_.steps.size(); ++i) {
      if (plan_.steps[i].kind != Step::Kind::kNode) step_of[plan_.steps[i].id] = i;
    }
    for (Setback& setback : setbacks) {
      for (auto& [arc, fallen] : setback) arc = step_of[arc];
      std::sort(setback.begin(), setback.end(),
                [](const auto& a, const auto& b) { return a.first < b.first; });
    }
    return setbacks;
  }

  [[nodiscard]] Part part(const Step& step) const {
    return step.kind == Step::Kind::kNode ? parts_.node(step.id) : Parts::arc(step.id);
  }

  Parts parts_;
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
