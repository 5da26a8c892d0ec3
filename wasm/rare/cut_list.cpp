#include "rare/cut_list.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

#include "cuts/nearest_cut.hpp"
#include "edges/reach_tree.hpp"
#include "rare/risks/struck_cuts.hpp"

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

class Witnesses {
 public:
  explicit Witnesses(const PresentEdges& edges)
      : graph_(edges.graph()),
        states_(graph_.edge_count(), 1),
        from_source_(edges, Side::kSource),
        nearest_(edges) {}

  // Of the state in which just these edges have failed, which must hold a cut. It has the graph's surprise.
  EdgeCut of(const std::vector<EdgeId>& failed) {
    for (const EdgeId edge : failed) states_[edge] = 0;
    from_source_.plant(graph_.source(), states_);
    EdgeCut cut = nearest_.of(from_source_);
    for (const EdgeId edge : failed) states_[edge] = 1;
    for (const EdgeId edge : cut.edges)
      cut.surprise += surprise(graph_.probability(edge).fails, graph_.probability(edge).works);
    return cut;
  }

  [[nodiscard]] std::uint64_t spent() const { return from_source_.spent() + nearest_.spent(); }

 private:
  const EdgeGraph& graph_;
  EdgeStates states_;
  ReachTree from_source_;
  NearestCut nearest_;
};

}  // namespace

CutList::CutList(Model& model, Aim aim, std::uint64_t effort)
    : model_(&model), aim_(aim), tree_(model.edges().graph()) {
  grow(aim == Aim::kTotal ? kUnlistedOfTotal : kUnlistedOfEveryCut, effort);
  if (complete()) return;
  if (model.risks().empty()) {
    add_obvious(effort / kEffortShares);
  } else {
    add_struck(effort);
  }
}

std::optional<double> CutList::add(EdgeCut cut) {
  const std::optional<double> surprise = model_->surprise_of(cut);
  declined_ = declined_ || !surprise;
  if (surprise && std::isfinite(*surprise) && keys_.insert(key_of(cut)).second) {
    cut.surprise = *surprise;
    cuts_.push_back(std::move(cut));
  }
  return surprise;
}

void CutList::add_obvious(std::uint64_t effort) {
  const EdgeGraph& graph = model_->edges().graph();
  std::vector<std::vector<EdgeId>> candidates = model_->obvious_cuts();
  std::stable_sort(candidates.begin(), candidates.end(), [&](const auto& a, const auto& b) {
    return graph.any_works(a).fails > graph.any_works(b).fails;
  });
  Witnesses witnesses(model_->edges());
  for (const std::vector<EdgeId>& failed : candidates) {
    add(witnesses.of(failed));
    if (witnesses.spent() > effort) break;
  }
}

void CutList::add_struck(std::uint64_t effort) {
  Witnesses witnesses(model_->edges());
  const std::uint64_t end = model_->spent() + effort;
  CutKeys seen;
  for (auto& [failed, risks, guess] : find_struck_cuts(*model_, effort)) {
    for (const RiskId risk : risks)
      failed.insert(failed.end(), model_->risks().edges(risk).begin(), model_->risks().edges(risk).end());
    const EdgeCut cut = witnesses.of(failed);
    if (seen.insert(key_of(cut)).second) {
      const double cost = add(cut).value_or(guess);
      if (std::isfinite(cost)) seeds_.push_back({model_->switches_of(cut.edges), cost});
    }
    if (model_->spent() + witnesses.spent() > end) break;
  }
}

void CutList::grow(double unlisted_share, std::uint64_t effort) {
  const auto spent = [this] { return tree_.spent() + model_->spent(); };
  const std::uint64_t end = spent() + effort;
  // A whole list needs no opinions, so a small tree is finished however little is left in it.
  const std::uint64_t soonest = spent() + effort / kEffortShares;
  for (std::size_t steps = 1, added = 0;; ++steps, tree_.grow()) {
    while (added < tree_.cuts().size()) add(tree_.cuts()[added++]);
    if (tree_.stubs().empty() || spent() >= end) break;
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
