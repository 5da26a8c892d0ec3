#include <algorithm>
#include <array>
#include <limits>
#include <optional>
#include <utility>

#include "basics/timings.hpp"
#include "exact/frontier/sweep_plan.hpp"

namespace layercut::frontier {
namespace {

// No search brings a frontier this wide within reach.
constexpr std::uint32_t kHopelessWidth = 64;

// The share of a plan's cost that is worth spending to find a better one.
constexpr double kSearchShare = 0.25;

// Beams that are still this far behind another kind of order at this breadth are not worth broadening.
constexpr std::size_t kFairBreadth = 16;
constexpr double kBeamHandicap = 1.5;

// A step or two with one more node on the frontier adds little time, but can triple the peak of memory. So a
// wider plan must be this much cheaper, unless it is too quick for its memory to matter.
constexpr double kWidthToll = 1.12;
constexpr double kTollFreeSeconds = 1;

constexpr double kNoLimit = std::numeric_limits<double>::infinity();

bool beats(const SweepPlan& a, const SweepPlan& b) {
  const double toll = a.seconds() < kTollFreeSeconds ? 1 : kWidthToll;
  return a.cost * (a.width > b.width ? toll : 1) < b.cost * (b.width > a.width ? toll : 1);
}

// One two-way arc for each pair of neighbours. Nothing if that is the block itself.
std::optional<Network> without_directions(const Network& block) {
  if (!has_one_way_arcs(block)) return std::nullopt;
  std::vector<Arc> arcs;
  for (const Arc& arc : block.arcs()) {
    if (arcs.empty() || arcs.back().from != arc.to || arcs.back().to != arc.from)
      arcs.push_back({arc.from, arc.to, arc.probability});
  }
  return Network(block.nodes(), std::move(arcs), block.source(), block.sink());
}

class Search {
 public:
  Search(const Network& block, SweepPlan& best, double seconds, double rival_seconds)
      : block_(block),
        plain_(without_directions(block)),
        graph_(plain_ ? *plain_ : block),
        best_(best),
        seconds_(seconds),
        rival_seconds_(rival_seconds),
        spent_(best.search_seconds) {}

  void start() {
    const NodeOrder first = greedy_order(graph_, block_.source(), Greed::kNarrowest);
    consider(first);
    // However large the network, the likeliest cures for a poor first order are tried.
    if (worthwhile(0) && best_.directed)
      consider(greedy_order(graph_, block_.source(), Greed::kNarrowest, &block_));
    if (worthwhile(0) && best_.width <= kHopelessWidth)
      consider(greedy_order(graph_, first.back(), Greed::kNarrowest));
    best_.search_seconds = spent_;
  }

  void improve() {
    if (!block_.failing_nodes().empty() && affords(timing::kGreedyOrderAnArc * block_.arc_count())) {
      for (const NodeOrder& order : straight_orders(graph_)) {
        if (affords(0)) consider(order);
      }
    }
    if (affords(0) && best_.directed)
      consider(greedy_order(graph_, block_.source(), Greed::kOldest, &block_));
    if (affords(0)) try_beams(try_greedy());
    best_.search_seconds = spent_;
  }

 private:
  using Starts = std::array<NodeId, 4>;

  [[nodiscard]] bool worthwhile(double seconds) const {
    return spent_ + seconds < std::min(best_.seconds(), rival_seconds_) * kSearchShare;
  }
  [[nodiscard]] bool affords(double seconds) const {
    return worthwhile(seconds) && spent_ + seconds < seconds_;
  }

  // Returns the order's cost.
  double consider(const NodeOrder& order) {
    spent_ += timing::kGreedyOrderAnArc * block_.arc_count();
    SweepPlan plan = make_plan(block_, order);
    const double cost = plan.cost;
    if (best_.steps.empty() || beats(plan, best_)) best_ = std::move(plan);
    return cost;
  }

  // Orders start best at an end of the network, so it tries the terminals and two nodes far from all else.
  Starts try_greedy() {
    Starts starts{block_.source(), block_.sink(), block_.source(), block_.sink()};
    for (std::size_t i = 0; i < starts.size() && affords(0); ++i) {
      const NodeOrder order = greedy_order(graph_, starts[i], Greed::kOldest);
      if (i + 2 < starts.size()) starts[i + 2] = order.back();
      consider(order);
      if (i > 0 && affords(0)) consider(greedy_order(graph_, starts[i], Greed::kNarrowest));
    }
    return starts;
  }

  void try_beams(const Starts& starts) {
    if (best_.width > kHopelessWidth) return;
    // Until one has been run: a frontier node and its neighbours are looked at for each arc.
    double seconds_per_breadth =
        timing::kBeamStep * graph_.arc_count() * (16.0 * best_.width + graph_.node_count() / 128.0);
    // A small network has few sets of nodes to tell apart.
    const std::size_t broadest = std::size_t{1} << std::min(graph_.node_count() / 2, 10U);
    double cheapest = kNoLimit;
    for (std::size_t breadth = 4; breadth <= broadest; breadth *= 2) {
      if (breadth > kFairBreadth && cheapest > kBeamHandicap * best_.cost) return;
      for (const NodeId start : starts) {
        if (!affords(seconds_per_breadth * static_cast<double>(breadth))) return;
        double effort = 0;
        NodeOrder order = beam_order(graph_, start, breadth, effort, 2 * seconds_ / timing::kBeamStep);
        spent_ += effort * timing::kBeamStep;
        if (order.empty()) return;
        seconds_per_breadth = effort * timing::kBeamStep / static_cast<double>(breadth);
        cheapest = std::min(cheapest, consider(order));
        std::reverse(order.begin(), order.end());
        cheapest = std::min(cheapest, consider(order));
      }
    }
  }

  const Network& block_;
  std::optional<Network> plain_;
  const Network& graph_;
  SweepPlan& best_;
  double seconds_;
  double rival_seconds_;
  double spent_;
};

}  // namespace

SweepPlan first_plan(const Network& block) {
  SweepPlan plan;
  Search(block, plan, kNoLimit, kNoLimit).start();
  return plan;
}

void improve_plan(SweepPlan& plan, const Network& block, double seconds, double rival_seconds) {
  if (plan.search_seconds < std::min(seconds, plan.seconds() * kSearchShare))
    Search(block, plan, seconds, rival_seconds).improve();
}

}  // namespace layercut::frontier
