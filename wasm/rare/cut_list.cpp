#include "rare/cut_list.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

#include "cuts/nearest_cut.hpp"
#include "rare/witness.hpp"

namespace layercut {

namespace {

// The share of the guessed chance that may stay unlisted. Smaller takes longer to prepare, for digits that
// few need; importances span many more powers of ten than the total does.
constexpr double kUnlistedOfTotal = 1e-7;
constexpr double kUnlistedOfEveryCut = 1e-14;
// One part of the effort in this many measures how cuts multiply, which steers the rest.
constexpr std::uint64_t kFittingParts = 6;
// Enough dives to judge a weight within a factor of two where they are well behaved; where not, no number is.
constexpr int kPilotDives = 256;
// At 1 a dearer branch would look no less likely, and the tree would never finish a cut.
constexpr double kMostEntropy = 0.9;
// The entropy is rounded to this, so that the last bit of a logarithm does not reorder the tree.
constexpr double kEntropyStep = 1.0 / 1024;
// The square of any larger weight would overflow.
constexpr double kMostWeight = 1e100;

}  // namespace

CutList::CutList(const PresentEdges& edges, const DisjointCuts& disjoint, Aim aim, std::uint64_t effort)
    : aim_(aim), tree_(edges.graph()) {
  fit_entropy(effort / kFittingParts);
  grow(aim == Aim::kTotal ? kUnlistedOfTotal : kUnlistedOfEveryCut, effort - effort / kFittingParts);
  cuts_ = tree_.cuts();
  for (const EdgeCut& cut : cuts_) keys_.insert(witness_of(edges.graph(), cut).key);
  if (!complete()) add_obvious(edges, disjoint, effort / kFittingParts);
}

void CutList::add_obvious(const PresentEdges& edges, const DisjointCuts& disjoint, std::uint64_t effort) {
  const FlowGraph& graph = edges.graph();
  std::vector<std::vector<EdgeId>> candidates = disjoint.cuts;
  std::stable_sort(candidates.begin(), candidates.end(), [&](const auto& a, const auto& b) {
    return graph.any_works(a).fails > graph.any_works(b).fails;
  });
  for (const auto links : {edges.out(graph.source()), edges.in(graph.sink())}) {
    auto& star = *candidates.emplace(candidates.begin());
    for (const Link link : links) star.push_back(link.arc);
  }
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
    if (std::isfinite(cut.surprise) && keys_.insert(witness_of(graph, cut).key).second)
      cuts_.push_back(std::move(cut));
    if (from_source.work() + nearest.work() > effort) break;
  }
}

// The entropy at which the guesses for the root's branches come to what dives from them find.
void CutList::fit_entropy(std::uint64_t effort) {
  CutDiver diver(tree_, kNeverFails);
  if (diver.empty()) return;
  const double entropy = std::log(diver.usual_weight(effort)) / std::max(diver.owed(), 1.0);
  tree_.set_entropy(std::round(std::clamp(entropy, 0.0, kMostEntropy) / kEntropyStep) * kEntropyStep);
}

void CutList::grow(double unlisted_share, std::uint64_t effort) {
  const std::uint64_t end = tree_.work() + effort;
  for (std::size_t steps = 1; !complete() && tree_.work() < end; ++steps) {
    tree_.grow();
    if (complete() || (steps & (steps - 1)) != 0) continue;
    const double offset = tree_.guess(tree_.stubs().front().branch);
    double listed = 0;
    double unlisted = 0;
    for (const EdgeCut& cut : tree_.cuts()) listed += std::exp(offset - cut.surprise);
    for (const CutTree::Stub& stub : tree_.stubs()) unlisted += std::exp(offset - tree_.guess(stub.branch));
    if (unlisted < unlisted_share * listed) break;
  }
}

CutDiver::CutDiver(CutTree& tree, Cost below) : tree_(&tree), below_(below) {
  for (const CutTree::Stub& stub : tree.stubs()) {
    if (stub.branch.least < below) stubs_.push_back(stub);
  }
  offset_ = std::numeric_limits<double>::max();
  for (const CutTree::Stub& stub : stubs_) offset_ = std::min(offset_, tree.guess(stub.branch));
  double sum = 0;
  for (const CutTree::Stub& stub : stubs_)
    sums_.push_back(sum += std::exp(offset_ - tree.guess(stub.branch)));
}

double CutDiver::owed() const {
  double sum = 0;
  for (const CutTree::Stub& stub : stubs_)
    sum += std::exp(offset_ - tree_->guess(stub.branch)) * static_cast<double>(stub.branch.owed);
  return sum / sums_.back() / kCostPerNat;
}

double CutDiver::usual_weight(std::uint64_t effort) {
  Random random(tree_->cuts().size());
  const std::uint64_t end = tree_->work() + effort;
  // One dive that bears the guess out stands in for those that could have been luckier.
  double squares = 1;
  int dives = 1;
  for (; dives < kPilotDives && !empty() && tree_->work() < end; ++dives) {
    if (const auto dive = draw(random)) squares += std::pow(std::min(dive->weight, kMostWeight), 2);
  }
  return std::sqrt(squares / dives);
}

}  // namespace layercut
