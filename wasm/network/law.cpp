#include "network/law.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "basics/refusal.hpp"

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

Probability availability(const law::Repaired& given) {
  return given.mtbf == HUGE_VAL ? Probability{} : Probability::availability(given.mtbf, given.mttr);
}

struct ChanceAt {
  std::optional<double> hours;

  using Result = std::optional<Probability>;

  Result operator()(law::Unstated /*unused*/) const { return std::nullopt; }
  Result operator()(const law::Chance& given) const { return given.probability; }
  Result operator()(const law::States& given) const { return above_zero(given.states); }
  Result operator()(const law::Repaired& given) const { return availability(given); }
  Result operator()(const law::Lifetime& given) const {
    return hours ? Result(given.survival(*hours)) : std::nullopt;
  }
};

}  // namespace

Probability availability_at(Repair repair, double hours) {
  const Probability long_run = availability(repair);
  if (law::checked_hours(hours) == 0 || long_run.fails == 0) return {};
  const double decay = hours / repair.mtbf + hours / repair.mttr;
  return {std::min(1.0, long_run.works + long_run.fails * std::exp(-decay)),
          -long_run.fails * std::expm1(-decay)};
}

std::optional<Probability> chance_of(const Law& law, std::optional<double> hours) {
  return std::visit(ChanceAt{hours}, law);
}

bool GivenPart::carries_nothing() const { return !carries.empty() && above_zero(carries).works == 0; }

std::optional<Probability> GivenPart::unit(std::optional<double> hours) const {
  return hours && ageing ? ageing->survival(*hours) : chance_of(law, hours);
}

std::optional<Probability> GivenPart::probability(std::optional<double> hours) const {
  if (carries_nothing()) return Probability{0, 1};
  if (hours && ageing) return redundancy.survival(*ageing, *hours);
  const auto one = unit(hours);
  return one ? std::optional(redundancy.probability(*one)) : std::nullopt;
}

Timeline GivenPart::timeline(std::optional<double> hours) const {
  Timeline result{.life = ageing, .redundancy = redundancy, .carries_nothing = carries_nothing()};
  const auto* repaired = std::get_if<law::Repaired>(&law);
  if (repaired != nullptr && !hours)
    result.cycle_hours = redundancy.cycle_hours(availability(*repaired), repaired->mtbf + repaired->mttr);

  if (repaired != nullptr) result.repair = *repaired;
  return result;
}

Capacities capacities_of(const std::vector<CapacityState>& states) {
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
