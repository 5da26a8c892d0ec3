#include "decisions/doubled.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "cuts/likeliest_cuts.hpp"

namespace layercut {
namespace {

// More cuts tell more parts apart, and take longer to list.
constexpr std::size_t kCutsConsulted = 100;

// What an arc and its twin carry, given that either works.
Capacities summed(const std::vector<CapacityState>& states, double either_works) {
  std::map<double, double> chances;
  for (const CapacityState a : states) {
    for (const CapacityState b : states) {
      const double chance = a.probability * b.probability / either_works;
      if (a.capacity + b.capacity > 0 && chance > 0) chances[a.capacity + b.capacity] += chance;
    }
  }
  Capacities result;
  for (const auto& [capacity, chance] : chances) result.push_back({capacity, chance});
  return result;
}

}  // namespace

Problem with_doubled(const Problem& problem, std::span<const PartId> parts) {
  const Network& network = problem.network();
  std::vector<Arc> arcs = network.arcs();
  std::vector<Probability> nodes = network.nodes();
  std::vector<Capacities> capacities = problem.capacities();
  for (const PartId part : parts) {
    const bool is_arc = part < arcs.size();
    Probability& own = is_arc ? arcs[part].probability : nodes[part - arcs.size()];
    own = in_parallel(own, own);
    if (is_arc && problem.is_flow() && own.works > 0)
      capacities[part] = summed(problem.states(part), own.works);
  }
  return {Network(std::move(nodes), std::move(arcs), network.source(), network.sink()), problem.criterion(),
          std::move(capacities)};
}

bool can_gain_by_doubling(const Problem& problem, PartId part) {
  const Probability own = probability_of(problem.network(), part);
  if (is_uncertain(own)) return true;
  return problem.is_flow() && part < problem.network().arc_count() && own.works > 0 &&
         problem.capacities()[part].front().capacity < problem.criterion().demand;
}

std::vector<double> importance_from_cuts(const Problem& problem) {
  const Network& network = problem.network();
  std::vector<double> importance(part_count(network));
  for (const MinimalCut& cut : likeliest_cuts(problem, kCutsConsulted)) {
    const auto add = [&](PartId part) {
      importance[part] += cut.all_fail / probability_of(network, part).fails;
    };
    for (const ArcId arc : cut.arcs) add(arc);
    for (const NodeId node : cut.nodes) add(network.arc_count() + node);
  }
  return importance;
}

std::vector<PartId> pick_by_importance(const Network& network, std::span<const double> importance,
                                       std::span<const double> costs, double budget, double enough) {
  const auto gain = [&](PartId part) {
    return doubling_gain(probability_of(network, part), importance[part]);
  };
  std::vector<PartId> order;
  for (PartId part = 0; part < importance.size(); ++part) {
    if (gain(part) > 0 && within_budget(costs[part], budget)) order.push_back(part);
  }
  std::stable_sort(order.begin(), order.end(),
                   [&](PartId a, PartId b) { return gain(a) / costs[a] > gain(b) / costs[b]; });
  std::vector<PartId> picked;
  double spent = 0;
  for (const PartId part : order) {
    if (!within_budget(spent + costs[part], budget)) continue;
    picked.push_back(part);
    spent += costs[part];
    if (spent >= enough) break;
  }
  return picked;
}

}  // namespace layercut
