#include <algorithm>
#include <array>
#include <utility>

#include "exact/frontier/plan.hpp"

namespace layercut::frontier {
namespace {

// Rough times in WebAssembly.
constexpr double kSecondsPerState = 40e-9;
constexpr double kGreedySecondsPerArc = 500e-9;
constexpr double kBeamSecondsPerStep = 4e-9;

// No search brings a frontier this wide within reach.
constexpr std::uint32_t kHopelessWidth = 64;

// One two-way arc for each pair of neighbours.
Network without_directions(const Network& block) {
  std::vector<Arc> arcs;
  for (const Arc& arc : block.arcs()) {
    if (arcs.empty() || arcs.back().from != arc.to || arcs.back().to != arc.from)
      arcs.push_back({arc.from, arc.to, arc.probability});
  }
  return {block.nodes(), std::move(arcs), block.source(), block.sink()};
}

class Search {
 public:
  Search(const Network& block, const Network& graph, double seconds)
      : block_(block), graph_(graph), seconds_(seconds) {}

  Plan run() {
    const NodeOrder first = greedy_order(graph_, block_.source(), Greed::kNarrowest);
    consider(first);
    // However large the network, the likeliest cures for a poor first order are tried.
    if (worthwhile(0) && best_.directed)
      consider(greedy_order(graph_, block_.source(), Greed::kNarrowest, &block_));
    if (worthwhile(0) && best_.width <= kHopelessWidth)
      consider(greedy_order(graph_, first.back(), Greed::kNarrowest));
    if (affords(0) && best_.directed)
      consider(greedy_order(graph_, block_.source(), Greed::kOldest, &block_));
    if (affords(0)) try_beams(try_greedy());
    best_.search_seconds = spent_;
    return std::move(best_);
  }

 private:
  using Starts = std::array<NodeId, 4>;

  [[nodiscard]] bool worthwhile(double seconds) const {
    return spent_ + seconds < best_.cost * kSecondsPerState / 4;
  }
  [[nodiscard]] bool affords(double seconds) const {
    return worthwhile(seconds) && spent_ + seconds < seconds_;
  }

  void consider(const NodeOrder& order) {
    spent_ += kGreedySecondsPerArc * block_.arc_count();
    Plan plan = make_plan(block_, order);
    if (best_.steps.empty() || plan.cost < best_.cost) best_ = std::move(plan);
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
        kBeamSecondsPerStep * graph_.arc_count() * (16.0 * best_.width + graph_.node_count() / 128.0);
    // A small network has few sets of nodes to tell apart.
    const std::size_t broadest = std::size_t{1} << std::min(graph_.node_count() / 2, 10U);
    for (std::size_t breadth = 4; breadth <= broadest; breadth *= 2) {
      for (const NodeId start : starts) {
        if (!affords(seconds_per_breadth * static_cast<double>(breadth))) return;
        double effort = 0;
        NodeOrder order = beam_order(graph_, start, breadth, effort);
        spent_ += effort * kBeamSecondsPerStep;
        seconds_per_breadth = effort * kBeamSecondsPerStep / static_cast<double>(breadth);
        consider(order);
        std::reverse(order.begin(), order.end());
        consider(order);
      }
    }
  }

  const Network& block_;
  const Network& graph_;
  double seconds_;
  double spent_ = 0;
  Plan best_;
};

}  // namespace

Plan choose_plan(const Network& block, double seconds) {
  const auto& arcs = block.arcs();
  if (std::none_of(arcs.begin(), arcs.end(), [](const Arc& arc) { return arc.directed; }))
    return Search(block, block, seconds).run();
  return Search(block, without_directions(block), seconds).run();
}

}  // namespace layercut::frontier
