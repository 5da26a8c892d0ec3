#include "estimators/rare/conditioned_trials.hpp"

#include "exact/bounds_cuts.hpp"

namespace layercut {
namespace {

constexpr std::uint64_t kCutEffort = 2'000'000;

}  // namespace

ConditionedTrials::ConditionedTrials(const FlowGraph& graph, const Network& network)
    : sink_(graph.sink()),
      places_(graph.edge_count()),
      state_(graph, network),
      from_source_(graph, Side::kSource) {
  const DisjointCuts family = find_disjoint_cuts(graph, kCutEffort);
  frame_ = {family.bound.fails, 0, family.bound.works};
  std::uint32_t number = graph.edge_count();
  for (const std::vector<EdgeId>& cut : family.cuts) {
    const double any = graph.any_works(cut).works;
    Probability so_far{0, 1};
    for (const EdgeId edge : cut) {
      const std::uint64_t from = LazyState::threshold(so_far.works / any);
      so_far = in_parallel(so_far, graph.probability(edge));
      places_[edge] = {number, from, LazyState::threshold(so_far.works / any)};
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

double ConditionedTrials::draw(Random& random) {
  state_.redraw(random);
  from_source_.forget();
  return from_source_.joined(sink_, [this](EdgeId edge) { return works(edge); }) ? 0 : 1;
}

}  // namespace layercut
