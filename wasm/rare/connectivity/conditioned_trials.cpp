#include "rare/connectivity/conditioned_trials.hpp"

#include <cstdint>
#include <vector>

namespace layercut {

ConditionedTrials::ConditionedTrials(const EdgeGraph& graph, const DisjointCuts& family, Outcome outcome)
    : graph_(&graph),
      outcome_(outcome),
      scale_(family.bound.works),
      places_(graph.edge_count()),
      state_(graph),
      from_source_(graph, Side::kSource) {
  std::uint32_t number = graph.edge_count();
  for (const std::vector<EdgeId>& cut : family.cuts) {
    const double any = graph.any_works(cut).works;
    Probability so_far{0, 1};
    for (const EdgeId edge : cut) {
      const std::uint64_t from = threshold_of(so_far.works / any);
      so_far = in_parallel(so_far, graph.probability(edge));
      places_[edge] = {number, from, threshold_of(so_far.works / any)};
    }
    ++number;
  }
}

bool ConditionedTrials::works(EdgeId edge) const {
  const Place& place = places_[edge];
  if (place.number == 0) return state_.works(edge);
  const std::uint64_t first = state_.bits(place.number);
  return first < place.first_from ? state_.works(edge) : first <= place.first_until;
}

double ConditionedTrials::draw(Random& random, const StateListener& listener) {
  state_.redraw(random);
  from_source_.forget();
  const auto state = [this](EdgeId edge) { return works(edge); };
  const bool joined = from_source_.all_joined(graph_->sinks(), state);
  return joined == (outcome_ == Outcome::kWorks) ? scored(1, *graph_, state, listener) : 0;
}

}  // namespace layercut
