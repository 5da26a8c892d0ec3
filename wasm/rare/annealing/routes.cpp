#include "rare/annealing/routes.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <utility>

namespace layercut {

namespace {

// Costs within this factor are alike. Nearer 1 tells more ways apart, and spreads the time over more of them.
constexpr double kLikeCosts = 1.05;
// The switches outside a zone cool this many times as fast as its seeds. More keeps other ways out of the
// zone, and makes it harder to leave the seeds themselves.
constexpr double kLead = 3;

double finite_part(double cost) { return std::isfinite(cost) ? cost : 0; }

// For costs in rising order, the number of each one's group. The groups are as narrow as `most` of them can
// be.
std::vector<std::uint8_t> groups_of(const std::vector<std::pair<double, std::size_t>>& costs,
                                    std::size_t most) {
  for (double factor = kLikeCosts;; factor *= kLikeCosts) {
    std::vector<std::uint8_t> groups;
    std::size_t group = 0;
    double first = costs.front().first;
    for (const auto& [cost, seed] : costs) {
      if (1 + cost > factor * (1 + first)) {
        first = cost;
        ++group;
      }
      groups.push_back(static_cast<std::uint8_t>(group));
    }
    if (group < most) return groups;
  }
}

}  // namespace

Route heat_all(const SwitchCosts& costs) { return {costs}; }

Route heat_unlikeliest(const SwitchCosts& costs) {
  double cap = 0;
  for (const double cost : costs) cap = std::max(cap, finite_part(cost));
  const auto is_cheaper = [&](double cost) { return cost > 0 && cost * kLikeCosts < cap; };
  if (std::none_of(costs.begin(), costs.end(), is_cheaper)) return {};
  Route route{costs};
  for (double& rate : route.rates) rate = std::max(rate, cap);
  return route;
}

Route heat_seeds(const SwitchCosts& costs, const Zones& zones, std::size_t zone) {
  Route route{costs, &zones, zone};
  for (double& rate : route.rates) rate *= kLead;
  for (const SwitchId id : zones.switches(zone)) route.rates[id] = costs[id];
  return route;
}

Zones::Zones(const SwitchCosts& costs, const std::vector<Seed>& seeds, std::size_t most, std::size_t risks)
    : costs_(costs), first_risk_(costs.size() - risks) {
  std::vector<std::pair<double, std::size_t>> order;
  for (std::size_t seed = 0; seed < seeds.size(); ++seed) {
    double sum = 0;
    for (const SwitchId id : seeds[seed].switches) sum += finite_part(costs[id]);
    order.emplace_back(seeds[seed].cost.value_or(sum), seed);
  }
  if (order.empty()) return;
  std::sort(order.begin(), order.end());
  const std::vector<std::uint8_t> groups = groups_of(order, std::clamp<std::size_t>(most, 1, kMost));
  seeds_.resize(groups.back() + 1);
  for (std::size_t i = 0; i < order.size(); ++i) {
    const std::vector<SwitchId>& seed = seeds[order[i].second].switches;
    seeds_[groups[i]].insert(seeds_[groups[i]].end(), seed.begin(), seed.end());
  }
  open_.assign(count(), true);
  assign();
}

void Zones::assign() {
  owners_.assign(costs_.size(), 0);
  for (std::size_t zone = count(); zone-- > 0;) {
    if (!open_[zone]) continue;
    for (const SwitchId id : seeds_[zone])
      owners_[id] = static_cast<std::uint8_t>((id < first_risk_ ? 0 : owners_[id]) | 1U << zone);
  }
}

void Zones::close(std::size_t zone) {
  open_[zone] = false;
  assign();
}

std::size_t Zones::of(const std::vector<SwitchId>& pinned) const {
  std::array<double, kMost> held{};
  for (std::size_t zone = 0; zone < count(); ++zone) held.at(zone) = open_[zone] ? 0 : -1;
  for (const SwitchId id : pinned) {
    for (unsigned zones = owners_[id]; zones != 0; zones &= zones - 1)
      held.at(std::countr_zero(zones)) += costs_[id];
  }
  return std::max_element(held.begin(), held.begin() + static_cast<std::ptrdiff_t>(count())) - held.begin();
}

}  // namespace layercut
