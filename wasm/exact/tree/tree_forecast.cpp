#include "exact/tree/tree_forecast.hpp"

#include <algorithm>
#include <utility>

#include "basics/timings.hpp"
#include "exact/state_counts.hpp"
#include "exact/tree/circuit.hpp"
#include "exact/tree/tables.hpp"

namespace layercut::tree {
namespace {

// The most of the pilot's remaining time that one join may take. More sees larger tables in the first branch,
// and leaves less for the others.
constexpr double kJoinShare = 0.3;
// The guesses count for as much as a table of this many states.
constexpr double kGuessWeight = 100;

// What is known of a step.
struct Sighting {
  // 0 if its table was not made.
  double states = 0;
  double pairs = 0;
};

double join_seconds(const TableCosts& costs, const TreeStep& step, const Sighting& join) {
  return 2 * timing::kTable + join.pairs * costs.seconds_per_pair(step.overlap.nodes) +
         join.states * costs.seconds_per_state(join.states);
}

std::vector<Sighting> run_pilot(const Problem& block, const TreePlan& plan, Using use, double seconds) {
  std::vector<Sighting> sightings(plan.steps.size());
  if (seconds <= 0) return sightings;
  const TableCosts costs(block);
  const BorderMaker borders(block, plan);
  const auto maker = table_maker(block, borders, use);
  Meter unlimited({.bytes = kHopelessBytes}, {});
  // A table that was not made has no states, and neither has any that is made from it.
  std::vector<PieceTable> stack;
  std::vector<Fork> forks;
  for (std::size_t i = 0; i < plan.steps.size() && seconds > 0; ++i) {
    const TreeStep& step = plan.steps[i];
    Sighting& seen = sightings[i];
    if (step.part != TreeStep::kJoin) {
      stack.push_back(maker->of_part(step, forks));
      seconds -= timing::kTable +
                 (step.risks == 0 ? 0 : static_cast<double>(forks.size()) * costs.seconds_per_pair(2));
    } else {
      PieceTable inner = std::move(stack.back());
      stack.pop_back();
      PieceTable outer = std::exchange(stack.back(), {});
      if (inner.states.count() > outer.states.count()) std::swap(inner, outer);
      const double pairs = step.overlap.pairs(outer.states.count(), inner.states.count());
      if (inner.states.count() == 0 ||
          pairs * costs.seconds_per_pair(step.overlap.nodes) > kJoinShare * seconds)
        continue;
      stack.back() = maker->join(outer, inner, step.risks, unlimited, [&](const PairRow& row) {
        seen.pairs += static_cast<double>(row.inner.size());
        return 0.0;
      });
      seconds -= join_seconds(costs, step, {static_cast<double>(stack.back().states.count()), seen.pairs});
    }
    seen.states = stack.back().states.count();
  }
  return sightings;
}

// Real sizes over guessed ones. The fullest tables seen say most.
double correction(const TreePlan& plan, const std::vector<Sighting>& sightings) {
  double real = kGuessWeight * size_of_states(kGuessWeight);
  double guessed = real;
  for (std::size_t i = 0; i < sightings.size(); ++i) {
    const double weight =
        sightings[i].states == 0 ? 0 : std::max(sightings[i].states, states_of_size(plan.steps[i].size));
    real += weight * size_of_states(sightings[i].states);
    guessed += weight * plan.steps[i].size;
  }
  return real / guessed;
}

}  // namespace

BlockForecast forecast_tree(const Problem& block, const TreePlan& plan, Using use, double pilot_seconds) {
  BlockForecast result;
  result.width = plan.width;
  if (plan.steps.empty()) {
    result.states = result.pass.seconds = result.pass.bytes = kHopelessBytes;
    return result;
  }
  const TableCosts costs(block);
  std::vector<Sighting> sightings = run_pilot(block, plan, use, pilot_seconds);
  const double scale = correction(plan, sightings);
  std::vector<double> stack;
  double all_states = 0;
  double all_pairs = 0;
  for (std::size_t i = 0; i < sightings.size(); ++i) {
    Sighting& step = sightings[i];
    const double guess = states_of_size(scale * plan.steps[i].size);
    if (plan.steps[i].part != TreeStep::kJoin) {
      stack.push_back(step.states > 0 ? step.states : guess);
      continue;
    }
    const double inner = stack.back();
    stack.pop_back();
    if (step.states == 0) {
      step.pairs = plan.steps[i].overlap.pairs(inner, stack.back());
      step.states = std::min(step.pairs, guess);
    }
    const double held = step.states + (inner + stack.back()) / 2;
    result.pass.seconds += join_seconds(costs, plan.steps[i], step);
    result.pass.bytes = std::max(result.pass.bytes, held * costs.bytes_per_state(plan.steps[i].overlap.kept));
    result.states = std::max(result.states, step.states);
    all_states += step.states;
    all_pairs += step.pairs;
    stack.back() = step.states;
  }
  result.variant = {all_pairs * timing::kVariantPair, result.states * 3 * sizeof(double)};
  result.slopes = Circuit::expense(all_states, all_pairs);
  return result;
}

}  // namespace layercut::tree
