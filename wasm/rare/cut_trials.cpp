#include "rare/cut_trials.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "rare/witness.hpp"

namespace layercut {

namespace {

// A tame dive weighs at most this many times the usual. More leaves less to annealing, and widens the
// allowance for dives that were not drawn.
constexpr double kTameWeights = 128;

}  // namespace

double CutTrials::score(const EdgeCut& cut, double weight, Random& random, const StateListener& listener) {
  state_.redraw(random);
  const auto works = [this](EdgeId edge) { return state_.works(edge); };
  if (!reaches_tails(*graph_, cut, from_source_, works)) return 0;
  if (!listener) return weight;
  std::vector<bool> failed(graph_->edge_count());
  for (const EdgeId edge : cut.edges) failed[edge] = true;
  const auto works_off_cut = [&](EdgeId edge) { return !failed[edge] && works(edge); };
  return scored(weight, *graph_, works_off_cut, listener);
}

ListedCutTrials::ListedCutTrials(const FlowGraph& graph, const CutList& list)
    : CutTrials(graph), cuts_(&list.cuts()), stakes_(graph.edge_count()) {
  // Masses are chances times e^offset, which keeps them in range.
  double offset = std::numeric_limits<double>::max();
  for (const EdgeCut& cut : *cuts_) offset = std::min(offset, cut.surprise);
  double total = 0;
  for (const EdgeCut& cut : *cuts_) total += std::exp(offset - cut.surprise);
  const double even = list.aim() == CutList::Aim::kEveryCut ? total / static_cast<double>(cuts_->size()) : 0;
  double sum = 0;
  for (const EdgeCut& cut : *cuts_) {
    const double mass = std::exp(offset - cut.surprise);
    sums_.push_back(sum += mass + even);
    weights_.push_back(mass > 0 ? mass / (mass + even) : 0);
    for (const EdgeId edge : cut.edges) stakes_[edge] = std::max(stakes_[edge], weights_.back());
  }
  scale_ = std::exp(std::log(sum) - offset);
}

double ListedCutTrials::draw(Random& random, const StateListener& listener) {
  const std::size_t index = draw_index(sums_, random);
  return score((*cuts_)[index], weights_[index], random, listener);
}

DivedCutTrials::DivedCutTrials(const PresentEdges& edges, CutList& list, Scope scope, std::uint64_t effort)
    : CutTrials(edges.graph()),
      list_(&list),
      scope_(scope),
      diver_(list.tree(), scope.below),
      full_weight_(diver_.usual_weight(effort) * (scope.tame ? kTameWeights : 1)),
      reached_(edges, Side::kSource),
      nearest_(edges) {}

bool DivedCutTrials::in_scope(const CutTree::Dive& dive) const {
  if (scope_.tame && !(dive.weight <= full_weight_)) return false;
  const Witness witness = witness_of(graph(), dive.cut);
  return witness.cost >= scope_.from && witness.cost < scope_.below && !list_->keys().contains(witness.key);
}

double DivedCutTrials::draw(Random& random, const StateListener& listener) {
  const auto dive = diver_.draw(random);
  return dive && in_scope(*dive) ? score(dive->cut, dive->weight / full_weight_, random, listener) : 0;
}

bool DivedCutTrials::measures(const EdgeStates& states) {
  reached_.plant(graph().source(), states);
  nearest_.of(reached_);
  const auto dive = list_->tree().retrace([&](NodeId node) { return nearest_.beyond(node); }, scope_.below);
  return dive && in_scope(*dive);
}

}  // namespace layercut
