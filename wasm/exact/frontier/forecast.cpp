#include "exact/frontier/forecast.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "exact/frontier/sweep.hpp"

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

// The inverse of states_of_size.
double size_of_states(double states) {
  int exponent = 0;
  const double fraction = std::frexp(std::max(states, 1.0), &exponent);
  return exponent + 2 * fraction - 2;
}

std::vector<double> run_pilot(const Plan& plan, double seconds) {
  std::vector<double> states{1};
  if (plan.slots > kMostSlots || seconds <= 0) return states;
  Meter unlimited({}, {});
  for (Sweep sweep(plan); states.size() < plan.steps.size();) {
    seconds -= states.back() * seconds_per_state(plan, states.back());
    if (seconds < 0) break;
    sweep.advance(unlimited, 0);
    states.push_back(static_cast<double>(sweep.count()));
  }
  return states;
}

}  // namespace

std::vector<double> forecast_states(const Plan& plan, double seconds) {
  std::vector<double> states = run_pilot(plan, seconds);
  // The fullest steps seen say most about the guesses' error. Without any, the guesses stand.
  double weight = 100;
  double error = 0;
  double seen = 0;
  for (std::size_t i = 1; i < states.size(); ++i) {
    weight += states[i];
    error += states[i] * (size_of_states(states[i]) - plan.steps[i - 1].size);
    seen += states[i] * plan.steps[i - 1].size;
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
