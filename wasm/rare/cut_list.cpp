#include "rare/cut_list.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

#include "cuts/nearest_cut.hpp"
#include "edges/reach_tree.hpp"

namespace layercut {

namespace {

// The share of the guessed chance that may stay unlisted. Smaller takes longer to prepare, for digits that
// few need; importances span many more powers of ten than the total does.
constexpr double kUnlistedOfTotal = 1e-7;
constexpr double kUnlistedOfEveryCut = 1e-14;
// One share of the effort in this many is for the obvious cuts, and the tree is grown for as much at least.
constexpr std::uint64_t kEffortShares = 6;
// Enough dives to judge a weight within a factor of two where they are well behaved; where not, no number is.
constexpr int kPilotDives = 256;
// The square of any larger weight would overflow.
constexpr double kMostWeight = 1e100;

}  // namespace

CutList::CutList(Model& model, Aim aim, std::uint64_t effort)
    : model_(&model), aim_(aim), tree_(model.edges().graph()) {
  grow(aim == Aim::kTotal ? kUnlistedOfTotal : kUnlistedOfEveryCut, effort);
  if (!complete()) add_obvious(effort / kEffortShares);
}

void CutList::add(EdgeCut cut) {
  cut.surprise = model_->surprise_of(cut);
  if (std::isfinite(cut.surprise) && keys_.insert(key_of(cut)).second) cuts_.push_back(std::move(cut));
}

void CutList::add_obvious(std::uint64_t effort) {
  const PresentEdges& edges = model_->edges();
  const EdgeGraph& graph = edges.graph();
  std::vector<std::vector<EdgeId>> candidates = model_->obvious_cuts();
  std::stable_sort(candidates.begin(), candidates.end(), [&](const auto& a, const auto& b) {
    return graph.any_works(a).fails > graph.any_works(b).fails;
  });
  EdgeStates states(graph.edge_count(), 1);
  ReachTree from_source(edges, Side::kSource);
  NearestCut nearest(edges);
  for (const std::vector<EdgeId>& failed : candidates) {
    for (const EdgeId edge : failed) states[edge] = 0;
    from_source.plant(graph.source(), states);
    EdgeCut cut = nearest.of(from_source);
    for (const EdgeId edge : failed) states[edge] = 1;
    for (const EdgeId edge : cut.edges)
      cut.surprise += surprise(graph.probability(edge).fails, graph.probability(edge).works);
    add(std::move(cut));
    if (from_source.spent() + nearest.spent() > effort) break;
  }
}

void CutList::grow(double unlisted_share, std::uint64_t effort) {
  const auto spent = [this] { return tree_.spent() + model_->spent(); };
  const std::uint64_t end = spent() + effort;
  // A whole list needs no opinions, so a small tree is finished however little is left in it.
  const std::uint64_t soonest = spent() + effort / kEffortShares;
  for (std::size_t steps = 1, added = 0;; ++steps, tree_.grow()) {
    while (added < tree_.cuts().size()) add(tree_.cuts()[added++]);
    if (complete() || spent() >= end) break;
    if ((steps & (steps - 1)) != 0 || spent() < soonest) continue;
    const double offset = tree_.guess(tree_.stubs().front().branch);
    double listed = 0;
    double unlisted = 0;
    for (const EdgeCut& cut : tree_.cuts()) listed += std::exp(offset - cut.surprise);
    for (const CutTree::Stub& stub : tree_.stubs()) unlisted += std::exp(offset - tree_.guess(stub.branch));
    if (unlisted < unlisted_share * listed) break;
  }
}

CutDiver::CutDiver(CutTree& tree) : tree_(&tree) {
  offset_ = std::numeric_limits<double>::max();
  for (const CutTree::Stub& stub : tree_->stubs()) offset_ = std::min(offset_, tree.guess(stub.branch));
  double sum = 0;
  for (const CutTree::Stub& stub : tree_->stubs())
    sums_.push_back(sum += std::exp(offset_ - tree.guess(stub.branch)));
}

double CutDiver::usual_weight(std::uint64_t effort) {
  Random random(tree_->cuts().size());
  const std::uint64_t end = tree_->spent() + effort;
  // One dive that bears the guess out stands in for those that could have been luckier.
  double squares = 1;
  int dives = 1;
  for (; dives < kPilotDives && !empty() && tree_->spent() < end; ++dives) {
    if (const auto dive = draw(random)) squares += std::pow(std::min(dive->weight, kMostWeight), 2);
  }
  return std::sqrt(squares / dives);
}

}  // namespace layercut
