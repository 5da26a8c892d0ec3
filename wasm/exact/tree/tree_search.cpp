#include "exact/tree/tree_search.hpp"

#include <algorithm>
#include <utility>

#include "basics/timings.hpp"

namespace layercut::tree {
namespace {

// Of the search, the share for fresh orders. They reshape the whole tree, where swaps only mend it.
constexpr double kOrdersShare = 0.35;
// An order by fewest added links takes about this many times as long as the first.
constexpr double kFillSlowdown = 3;
// How much dearer a swap may make its joins at first. Hotter escapes more, and needs longer to settle.
constexpr double kFirstHeat = 0.6;
// The search is cut into rounds, so that it can stop early once the tree has become cheap.
constexpr int kRounds = 3;

}  // namespace

const ShapeMaker& TreeSearch::shapes() { return shapes_ ? *shapes_ : shapes_.emplace(block_); }

void TreeSearch::consider(JoinTree tree) {
  spent_ += timing::kTreeAnArc * block_.network().arc_count();
  const double seconds = tree.seconds();
  if (seconds >= best_seconds_) return;
  best_seconds_ = seconds;
  best_ = std::move(tree);
}

void TreeSearch::eliminate() {
  double effort = 0;
  const std::vector<NodeId> order = elimination_order(block_.network(), shapes(), orders_++, effort);
  spent_ += effort * timing::kEliminationLookUp;
  next_order_seconds_ = effort * timing::kEliminationLookUp * (orders_ == 1 ? kFillSlowdown : 1) +
                        timing::kTreeAnArc * block_.network().arc_count();
  if (order.empty()) return;
  JoinTree tree(block_, shapes());
  tree.join_by_nodes(order);
  consider(std::move(tree));
}

void TreeSearch::follow(const std::vector<ArcId>& order) {
  JoinTree tree(block_, shapes());
  if (tree.join_by_arcs(order)) consider(std::move(tree));
}

void TreeSearch::anneal(double seconds) {
  const double arcs = block_.network().arc_count();
  if (!best_ || seconds < arcs * (timing::kTreeAnArc + timing::kTreeSwap)) return;
  JoinTree tree = *best_;
  Random random(static_cast<std::uint64_t>(spent_ / timing::kTreeSwap));
  for (const double end = spent_ + seconds; spent_ < end;) {
    const std::size_t swaps = tree.rotate(kFirstHeat * (end - spent_) / seconds, random);
    spent_ += static_cast<double>(swaps) * timing::kTreeSwap + arcs * timing::kTreeScanAnArc;
  }
  consider(std::move(tree));
}

void TreeSearch::improve(double seconds, double share) {
  if (!best_) return;
  const auto budget = [&] { return std::min(seconds, share * best_seconds_); };
  while (spent_ + next_order_seconds_ < kOrdersShare * budget()) eliminate();
  for (int round = kRounds; round > 0; --round) anneal((budget() - spent_) / round);
}

}  // namespace layercut::tree
