#include "rare/connectivity/conditioned_trials.hpp"

#include <cstdint>
#include <vector>

namespace layercut {

ConditionedTrials::ConditionedTrials(const Model& model, const DisjointCuts& family, Outcome outcome)
    : graph_(&model.edges().graph()),
      outcome_(outcome),
      scale_(family.bound.works),
      places_(graph_->edge_count()),
      state_(model.switches(), model.risks()),
      from_source_(*graph_, Side::kSource) {
  const std::vector<Probability>& own = model.switches();
  auto number = static_cast<std::uint32_t>(own.size());
  for (const std::vector<EdgeId>& cut : family.cuts) {
    Probability any{0, 1};
    for (const EdgeId edge : cut) any = in_parallel(any, own[edge]);
    Probability so_far{0, 1};
    for (const EdgeId edge : cut) {
      const std::uint64_t from = threshold_of(so_far.works / any.works);
      so_far = in_parallel(so_far, own[edge]);
      places_[edge] = {number, from, threshold_of(so_far.works / any.works)};
    }
    ++number;
  }
}

bool ConditionedTrials::works(EdgeId edge) const {
  const Place& place = places_[edge];
  if (place.number == 0) return state_.works(edge);
  const std::uint64_t first = state_.bits(place.number);
  return first < place.first_from ? state_.works(edge) : first <= place.first_until && state_.is_spared(edge);
}

double ConditionedTrials::draw(Random& random, const StateListener& listener) {
  state_.redraw(random);
  from_source_.forget();
  const auto state = [this](EdgeId edge) { return works(edge); };
  const bool joined = from_source_.all_joined(graph_->sinks(), state);
  if (joined != (outcome_ == Outcome::kWorks)) return 0;
  if (listener) listener(1, state_.whole(*graph_, state));
  return 1;
}

}  // namespace layercut
