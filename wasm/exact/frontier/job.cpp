#include "exact/frontier/job.hpp"

#include <algorithm>
#include <limits>

#include "exact/frontier/forecast.hpp"
#include "exact/frontier/sweep.hpp"

namespace layercut::frontier {
namespace {

// For all blocks together.
constexpr double kSearchSeconds = 0.15;
constexpr double kPilotSeconds = 0.12;

// Below this many states, a wrong forecast costs less than a trial run.
constexpr double kFewStates = 4e6;

constexpr double kBaseSecondsPerArc = 1e-6;
constexpr double kBaseBytesPerPart = 250;

}  // namespace

Job::Job(const Network& network, Using use, bool careful) : reduced(reduce(network, use)) {
  for (const Network& block : reduced.blocks) cost.arcs_left += block.arc_count();
  double guessed = 0;
  for (const Network& block : reduced.blocks) {
    plans.push_back(choose_plan(block, kSearchSeconds * block.arc_count() / cost.arcs_left));
    guessed += plans.back().cost;
    if (plans.back().slots > kMostSlots) cost.feasible = false;
    // Only the shape counts here, so a part that always works is still tried both ways.
    if (use == Using::kShapeOnly) {
      for (Step& step : plans.back().steps) step.certain = false;
    }
  }
  base_seconds = kBaseSecondsPerArc * (network.arc_count() + cost.arcs_left);
  base_bytes = kBaseBytesPerPart * (network.arc_count() + network.node_count());
  const double pilot = cost.feasible && (careful || guessed > kFewStates) ? kPilotSeconds : 0;
  for (const Plan& plan : plans) {
    const std::vector<double> states = forecast_states(plan, pilot * (plan.cost / guessed));
    base_seconds += plan.search_seconds;
    double sum = 0;
    for (std::size_t i = 0; i < states.size(); ++i) {
      sum += states[i];
      cost.seconds += states[i] * seconds_per_state(plan, states[i]);
      cost.bytes = std::max(cost.bytes, states[i] * (bytes_per_state(plan, plan.steps[i]) + kBytesPerWeight));
      cost.states = std::max(cost.states, states[i]);
    }
    all_states += sum;
    block_states = std::max(block_states, sum);
    cost.width = std::max(cost.width, plan.width);
  }
  // A frontier with more nodes than slots is never tried, however few states were guessed for it.
  if (!cost.feasible) cost.bytes = std::max(cost.bytes, 1e12);
  if (guessed > kFewStates) base_seconds += std::min(pilot, cost.seconds);
  cost.seconds += base_seconds;
  cost.bytes += base_bytes;
  cost.feasible = cost.bytes <= ExactLimits{}.bytes;
}

Term Job::term(std::size_t block, const Step& step) const {
  const Reduced::Terms& terms = reduced.block_terms[block];
  return (step.kind == Step::Kind::kNode ? terms.nodes : terms.arcs)[step.part];
}

double tidy(double probability) {
  return probability < std::numeric_limits<double>::min() ? 0 : std::min(probability, 1.0);
}

}  // namespace layercut::frontier
