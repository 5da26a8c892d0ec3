#include "exact/frontier/forecast.hpp"

#include <algorithm>
#include <cmath>

#include "exact/frontier/sweep.hpp"

namespace layercut::frontier {
namespace {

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
  // The fullest steps say most about the fuller ones to come. Without any, the guesses stand.
  double seen = 100;
  double guessed = seen;
  for (std::size_t i = 1; i < states.size(); ++i) {
    seen += states[i] * size_of_states(states[i]);
    guessed += states[i] * plan.steps[i - 1].size;
  }
  for (std::size_t i = states.size(); i < plan.steps.size(); ++i)
    states.push_back(std::min(2 * states.back(), states_of_size(plan.steps[i - 1].size * seen / guessed)));
  return states;
}

}  // namespace layercut::frontier
