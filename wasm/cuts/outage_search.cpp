#include "cuts/outage_search.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <tuple>

namespace layercut {

namespace {

// The effort on one cut. More finds the likeliest outages of a wide cut more surely, and leaves time for
// fewer cuts.
constexpr std::uint64_t kEffortOfACut = 10'000'000;
constexpr std::uint64_t kStepEffort = 4;

// What the edges from some place on can offer.
struct Rest {
  double units = 0;
  double most_units = 0;
  Cost least_cost = kNeverFails;
};

}  // namespace

OutageSearch::OutageSearch(const Problem& problem, const EdgeLevels& levels)
    : levels_(&levels),
      flow_(problem),
      best_(extreme_state(problem, WholeCapacities(problem), true)),
      state_(best_) {}

bool OutageSearch::is_new_and_minimal(const std::vector<EdgeId>& failed) {
  std::vector<Part> parts;
  parts.reserve(failed.size());
  for (const EdgeId edge : failed) parts.push_back(levels_->graph().part(edge));
  std::sort(parts.begin(), parts.end());
  spent_ += kStepEffort * parts.size();
  if (std::adjacent_find(parts.begin(), parts.end()) != parts.end() || !seen_.insert(parts).second)
    return false;
  for (const Part part : parts) state_[part] = 0;
  const bool minimal = std::all_of(parts.begin(), parts.end(), [&](Part spared) {
    state_[spared] = best_[spared];
    const bool mended = flow_.carries(state_, levels_->demand());
    state_[spared] = 0;
    return mended;
  });
  for (const Part part : parts) state_[part] = best_[part];
  return minimal;
}

// A knapsack, by branch and bound: the edges that take out most capacity for their cost are tried first.
void OutageSearch::search(const EdgeCut& cut, const std::function<Cost()>& limit, const Take& take) {
  const EdgeGraph& graph = levels_->graph();
  const auto units = [&](EdgeId edge) { return static_cast<double>(best_of(edge)); };
  const auto price = [&](EdgeId edge) { return static_cast<double>(graph.cost(edge)) / units(edge); };
  std::vector<EdgeId> edges = cut.edges;
  // What is kept must stay below the demand.
  Units room = levels_->demand() - 1;
  std::erase_if(edges, [&](EdgeId edge) {
    const bool stays = graph.cost(edge) == kNeverFails || best_of(edge) == 0;
    if (stays && room >= 0) room -= best_of(edge);
    return stays;
  });
  std::sort(edges.begin(), edges.end(),
            [&](EdgeId a, EdgeId b) { return std::tuple(price(a), a) < std::tuple(price(b), b); });
  std::vector<Rest> rest(edges.size() + 1);
  for (std::size_t i = edges.size(); i-- > 0;) {
    rest[i] = {rest[i + 1].units + units(edges[i]), std::max(rest[i + 1].most_units, units(edges[i])),
               std::min(rest[i + 1].least_cost, graph.cost(edges[i]))};
  }

  // Each step has decided the edges before `place`, of which it has failed the first `count` of `failed`.
  struct Step {
    std::size_t place;
    std::size_t count;
    Units room;
    Cost cost;
  };
  std::vector<EdgeId> failed;
  std::vector<Step> steps{{0, 0, room, 0}};
  for (const std::uint64_t end = spent() + kEffortOfACut; !steps.empty() && spent() < end;
       spent_ += kStepEffort) {
    const Step step = steps.back();
    steps.pop_back();
    if (step.room < 0) continue;
    failed.resize(step.count);
    const Rest& left = rest[step.place];
    const double excess = left.units - static_cast<double>(step.room);
    if (excess <= 0) {
      if (step.cost < limit() && is_new_and_minimal(failed)) take(failed);
      continue;
    }
    const EdgeId edge = edges[step.place];
    const double owed = std::max(excess * price(edge),
                                 std::ceil(excess / left.most_units) * static_cast<double>(left.least_cost));
    if (static_cast<double>(step.cost) + owed >= static_cast<double>(limit())) continue;
    failed.push_back(edge);
    steps.push_back({step.place + 1, step.count, step.room - best_of(edge), step.cost});
    steps.push_back({step.place + 1, step.count + 1, step.room, step.cost + graph.cost(edge)});
  }
}

}  // namespace layercut
