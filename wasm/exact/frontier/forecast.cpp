#include "exact/frontier/forecast.hpp"

#include <algorithm>
#include <bit>

#include "exact/frontier/sweep.hpp"
#include "exact/state_counts.hpp"

namespace layercut::frontier {
namespace {

// Partitions multiply ever faster as the frontier widens, which the guesses, being linear, miss.
constexpr double kFittedSize = 14;
constexpr double kSteepening = 0.5;

// The share of the frontier that can be both entered and left.
double through_share(const Step& step) {
  const Slots nodes = (step.ways_in | step.ways_out) & ~slot_bit(kSourceSlot) & ~slot_bit(kSinkSlot);
  return std::popcount(step.ways_in & step.ways_out) / std::max<double>(1, std::popcount(nodes));
}

// A wide frontier with few arcs behind it cannot yet be in most of its states. On grids, the bits that each
// node lacks start from the first number, and halve with every so many arcs a node.
constexpr double kYoungBits = 0.5;
constexpr double kArcsToHalve = 1.33;

double missing_bits(const Step& step, double arcs) {
  const double nodes = std::max(1, std::popcount(step.ways_in & step.ways_out));
  return kYoungBits * nodes / states_of_size(arcs / nodes / kArcsToHalve);
}

std::vector<double> run_pilot(const SweepPlan& plan, double seconds) {
  std::vector<double> states{1};
  if (plan.slots > kMostSlots || seconds <= 0) return states;
  Meter unlimited({}, {});
  for (Sweep sweep(plan); states.size() < plan.steps.size();) {
    seconds -= states.back() * seconds_per_state(plan, plan.steps[states.size() - 1], states.back());
    if (seconds < 0) break;
    sweep.advance(unlimited, 0);
    states.push_back(static_cast<double>(sweep.count()));
  }
  return states;
}

}  // namespace

std::vector<double> forecast_states(const SweepPlan& plan, double seconds) {
  std::vector<double> states = run_pilot(plan, seconds);
  // The fullest steps seen say most about the guesses' error. Without any, the guesses stand.
  double weight = 100;
  double error = 0;
  double seen = 0;
  double arcs = 0;
  for (std::size_t i = 1; i < states.size(); ++i) {
    const Step& step = plan.steps[i - 1];
    arcs += step.kind == Step::Kind::kNode ? 0 : 1;
    weight += states[i];
    error += states[i] * (size_of_states(states[i]) + missing_bits(step, arcs) - step.size);
    seen += states[i] * step.size;
  }
  const double known_size = std::max(seen / weight, kFittedSize);
  for (std::size_t i = states.size(); i < plan.steps.size(); ++i) {
    const Step& step = plan.steps[i - 1];
    const double beyond = std::max(0.0, step.size - known_size) * kSteepening * through_share(step);
    states.push_back(std::min(2 * states.back(), states_of_size(step.size + error / weight + beyond)));
  }
  return states;
}

}  // namespace layercut::frontier
