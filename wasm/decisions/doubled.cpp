#include "decisions/doubled.hpp"

#include <map>
#include <utility>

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

}  // namespace

Problem with_doubled(const Problem& problem, std::span<const Part> parts) {
  const Network& network = problem.network();
  ByPart<Probability> chances = network.probabilities();
  for (const Part part : parts) {
    if (!network.parts().holds(part)) throw Refusal("A part to double is not in the network.");
    chances[part] = in_parallel(chances[part], chances[part]);
  }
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

bool can_gain_by_doubling(const Problem& problem, Part part) {
  const Probability own = problem.network().probability(part);
  return is_uncertain(own) || problem.match(when<Connection>(false), when<Demand>([&](const Demand& demand) {
                                              const auto arc = problem.network().parts().as_arc(part);
                                              return arc && own.works > 0 &&
                                                     demand.capacities[*arc].front().capacity < demand.amount;
                                            }));
}

}  // namespace layercut
