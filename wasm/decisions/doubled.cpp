#include "decisions/doubled.hpp"

#include <map>
#include <utility>

#include "network/risks.hpp"

namespace layercut {
namespace {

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

bool runs_apart(const Network& network, Part part, Route route) {
  return route == Route::kOther && network.parts().as_arc(part) && !network.risks_of(part).empty();
}

Problem with_twins_sharing(const Problem& problem, std::span<const Part> parts) {
  const Network& network = problem.network();
  ByPart<Probability> chances = network.probabilities();
  for (const Part part : parts) chances[part] = in_parallel(chances[part], chances[part]);
  const auto with_twins_carrying = [&](Demand demand) {
    for (const Part part : parts) {
      const auto arc = network.parts().as_arc(part);
      if (arc && chances[part].works > 0)
        demand.capacities[*arc] = summed(problem.states(part), chances[part].works);
    }
    return Question(std::move(demand));
  };
  return {network.with(chances), problem.terminals(),
          problem.match(when<Connection>(Question(Connection{})), when<Demand>(with_twins_carrying))};
}

}  // namespace

std::vector<ArcId> running_apart(const Network& network, std::span<const Part> parts, Route route) {
  std::vector<ArcId> arcs;
  for (const Part part : parts) {
    const auto arc = network.parts().as_arc(part);
    if (arc && runs_apart(network, part, route)) arcs.push_back(*arc);
  }
  return arcs;
}

Problem with_twins_apart(const Problem& problem, std::span<const ArcId> arcs, double presence) {
  const Network& network = problem.network();
  std::vector<Arc> all = network.arcs();
  for (const ArcId arc : arcs) {
    Arc& twin = all.emplace_back(network.arcs()[arc]);
    twin.probability = in_series(twin.probability, {presence, 1 - presence});
  }
  const auto with_twins_carrying = [&](const Demand& given) {
    Demand demand = given;
    for (const ArcId arc : arcs) demand.capacities.push_back(given.capacities[arc]);
    return Question(std::move(demand));
  };
  return {Network(network.nodes(), std::move(all), network.source(), network.sink(), network.risks()),
          problem.terminals(),
          problem.match(when<Connection>(Question(Connection{})), when<Demand>(with_twins_carrying))};
}

Problem with_doubled(const Problem& problem, std::span<const Part> parts, Route route) {
  const Network& network = problem.network();
  std::vector<Part> sharing;
  for (const Part part : parts) {
    if (!network.parts().holds(part)) throw Refusal("A part to double is not in the network.");
    if (!runs_apart(network, part, route)) sharing.push_back(part);
  }
  if (sharing.size() == parts.size()) return with_twins_sharing(problem, sharing);
  return with_twins_apart(with_twins_sharing(problem, sharing), running_apart(network, parts, route));
}

bool can_gain_by_doubling(const Problem& problem, Part part, Route route) {
  const Probability own = problem.network().probability(part);
  if (runs_apart(problem.network(), part, route) && with_its_risks(problem.network(), part).fails > 0)
    return own.works > 0;
  return is_uncertain(own) || problem.match(when<Connection>(false), when<Demand>([&](const Demand& demand) {
                                              const auto arc = problem.network().parts().as_arc(part);
                                              return arc && own.works > 0 &&
                                                     demand.capacities[*arc].front().capacity < demand.amount;
                                            }));
}

}  // namespace layercut
