#include "network/figures.hpp"

#include <cmath>
#include <map>

#include "network/refusal.hpp"

namespace layercut {

namespace {

// Probabilities that were rounded to be written down may miss 1 by this much.
constexpr double kSumTolerance = 1e-6;

double checked_capacity(double capacity) {
  if (!(capacity >= 0 && std::isfinite(capacity))) throw Refusal("A capacity must be a number, 0 or more.");
  return capacity;
}

Probability above_zero(const std::vector<CapacityState>& states) {
  Probability sums{0, 0};
  for (const auto [capacity, chance] : states)
    (checked_capacity(capacity) > 0 ? sums.works : sums.fails) += Probability::of(chance).works;
  const double total = sums.works + sums.fails;
  if (std::abs(total - 1) > kSumTolerance)
    throw Refusal("The probabilities of an arc's states must sum to 1.");
  return {sums.works / total, sums.fails / total};
}

}  // namespace

Probability PartFigures::probability() const {
  const Probability by_states = states.empty() ? Probability{} : above_zero(states);
  if (by_states.works == 0 || (capacity && checked_capacity(*capacity) == 0)) return {0, 1};
  if (mtbf && mttr) return Probability::availability(*mtbf, *mttr);
  if (p && q) return {Probability::of(*p).works, Probability::of(*q).works};
  if (q) return {Probability::of(*q).fails, *q};
  return p ? Probability::of(*p) : by_states;
}

Lifetime PartFigures::lifetime() const {
  Lifetime result{failure_rate};
  if (!failure_rate && mtbf > 0) result.failure_rate = 1 / *mtbf;
  if (mtbf && mttr) result.cycle_hours = *mtbf + *mttr;
  return result;
}

Capacities PartFigures::capacities() const {
  if (states.empty()) return capacity > 0 ? Capacities{{*capacity, 1}} : Capacities{};
  std::map<double, double> chances;
  double total = 0;
  for (const auto [each, chance] : states) {
    if (!(each > 0 && chance > 0)) continue;
    chances[each] += chance;
    total += chance;
  }
  Capacities result;
  for (const auto& [each, chance] : chances) result.push_back({each, chance / total});
  return result;
}

}  // namespace layercut
