#include "decisions/demands.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

#include "basics/refusal.hpp"
#include "capacity/maximum_flow.hpp"

namespace layercut {
namespace {

constexpr double kLargest = std::numeric_limits<double>::max();

// The last level lies up to this share of the greatest flow past it, where the capacities are that fine.
constexpr Units kOverhangSteps = 10;

// The least of 1, 2, 5, 10, 20, ... that divides `whole` into at most so many steps.
Units round_step(Units whole, Units steps) {
  for (Units power = 1;; power *= 10) {
    for (const Units digit : {1, 2, 5}) {
      if (digit * power * steps >= whole) return digit * power;
    }
  }
}

// The capacities as whole numbers, of which any that reach `ceiling` count as that.
WholeCapacities up_to(const Demand& demand, double ceiling) {
  return WholeCapacities(Demand{ceiling, demand.capacities});
}

Units best_flow(const Problem& problem, const WholeCapacities& whole) {
  return MaximumFlow(problem).solve(extreme_state(problem, whole, true), whole.most());
}

// Of the capacities that have a limit.
struct Span {
  double least = kLargest;
  double sum = 0;
};

Span span_of(const Demand& demand) {
  Span span;
  for (const Capacities& states : demand.capacities) {
    span.least = std::min(span.least, states.front().capacity);
    if (std::isfinite(states.back().capacity)) span.sum += states.back().capacity;
  }
  return span;
}

// An amount just above the greatest flow, or nothing where that has no limit. It is sought from below, since
// a capacity such as 1e30 that stands for "ample" would leave no digits for the others.
std::optional<double> ceiling_of(const Problem& problem, Span span) {
  if (span.sum == 0) span.least = 1;
  for (double ceiling = span.least; ceiling < kLargest / 100;) {
    const WholeCapacities whole = up_to(problem.question().as<Demand>(), ceiling);
    if (best_flow(problem, whole) < whole.most()) return ceiling;
    if (ceiling > span.sum) break;
    ceiling *= 10;
  }
  return std::nullopt;
}

// Every flow is the capacity of a cut, and so one of these sums. Nothing where more than `most` of them lie
// between 0 and `end`, or where rounding has moved a capacity and the sums with it.
std::optional<std::set<Units>> sums_below(const Demand& demand, const WholeCapacities& whole, Units end,
                                          std::uint32_t most) {
  std::set<Units> sums{0};
  for (ArcId arc = 0; arc < demand.capacities.size(); ++arc) {
    const std::vector<Units> before(sums.begin(), sums.end());
    const Capacities& states = demand.capacities[arc];
    for (std::size_t i = 0; i < states.size(); ++i) {
      const Units capacity = whole.of(arc)[i + 1];
      if (capacity < whole.most() && whole.amount(capacity) != states[i].capacity) return std::nullopt;
      for (const Units sum : before) {
        if (sum + capacity < end) sums.insert(sum + capacity);
      }
      if (sums.size() > most) return std::nullopt;
    }
  }
  return sums;
}

}  // namespace

DemandLevels demand_levels(const Problem& problem, std::uint32_t most) {
  if (most == 0) throw Refusal("A curve needs at least one point.");
  const auto& demand = problem.question().as<Demand>();
  const double own = demand.amount;
  const Span span = span_of(demand);
  const std::optional<double> ceiling = ceiling_of(problem, span);
  const double open_end = std::min(2 * (own > 0 ? own : std::max(span.sum, 1.0)), kLargest);
  const WholeCapacities whole = up_to(demand, ceiling.value_or(open_end));
  const Units end = ceiling ? best_flow(problem, whole) : whole.most();

  DemandLevels result;
  std::set<double> levels{0, own, ceiling ? whole.amount(end) : open_end};
  if (const auto sums = sums_below(demand, whole, end, most)) {
    result.complete = true;
    for (const Units sum : *sums) levels.insert(whole.amount(sum));
  } else {
    const Units step = round_step(end, most);
    for (Units level = step; level < end; level += step) levels.insert(whole.amount(level));
  }
  if (ceiling) {
    result.greatest_flow = whole.amount(end);
    const Units step = round_step(end, kOverhangSteps);
    if (own <= whole.amount(end)) levels.insert(whole.amount((end / step + 1) * step));
  }
  result.levels.assign(levels.begin(), levels.end());
  return result;
}

}  // namespace layercut
