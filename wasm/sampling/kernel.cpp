#include "sampling/kernel.hpp"

#include <algorithm>
#include <bit>

#include "network/state_vector.hpp"

namespace layercut {
namespace {

// Trials times coordinates a second, with a few coordinates' worth for what any pass costs.
constexpr double kCoordinateRate = 2e10;
constexpr double kOverheadCoordinates = 4;
// Edges a second that a lone maximum flow looks at, and how much quicker all lanes together mostly are.
constexpr double kEdgeRate = 2e8;
constexpr double kLaneFlowGain = 10;
// The longest that a pass should take: longer ones fill more lanes, but a run cannot stop inside one.
constexpr double kMostPassSeconds = 0.25;

}  // namespace

Kernel::Kernel(const Problem& problem, std::span<const ArcId> undrawn)
    : Kernel(with_one_source(problem), problem.network().arc_count(), undrawn) {}

Kernel::Kernel(const Problem& fed, std::uint32_t arc_count, std::span<const ArcId> undrawn)
    : arc_count_(arc_count),
      feeder_count_(fed.network().arc_count() - arc_count),
      graph_(fed),
      chances_(graph_.spare_row() + 1),
      search_(graph_),
      nominal_rate_(kCoordinateRate /
                    (static_cast<double>(coordinate_count(fed.network())) + kOverheadCoordinates)) {
  const Network& network = fed.network();
  for (std::size_t i = 0; i < graph_.rows().size(); ++i)
    chances_[graph_.rows()[i]] = coordinate_probability(network, i);
  chances_.back() = {};
  if (fed.is_flow()) {
    add_levels(fed);
    flow_.emplace(fed, graph_, levels_);
  }
  rows_.resize(chances_.size());
  std::vector<Probability> drawn = chances_;
  for (const ArcId coordinate : undrawn) {
    for (std::uint32_t level = 0; level < level_count(coordinate); ++level)
      drawn[row_of(coordinate, level)] = {};
  }
  if (drawn.size() == graph_.spare_row() + 1) drawn.pop_back();
  source_ = BernoulliRows(drawn);

  std::size_t coordinate = network.arc_count();
  for (const NodeId node : network.failing_nodes()) {
    const std::uint32_t node_row = graph_.rows()[coordinate++];
    if (node_row == graph_.spare_row()) continue;
    // A path leaves the source, and enters every other node on it.
    for (const Link link : node == network.source() ? network.out(node) : network.in(node)) {
      dependences_.push_back({graph_.rows()[link.arc], node_row});
    }
  }
  gauge_flow();
}

// Level by level, so that like arcs have their like rows side by side, which are drawn together.
void Kernel::add_levels(const Problem& fed) {
  std::vector<ArcId> rising;
  std::vector<std::vector<double>> from_here_on(fed.network().arc_count());
  for (ArcId arc = 0; arc < fed.network().arc_count(); ++arc) {
    const Capacities& states = fed.capacities()[arc];
    levels_.emplace_back(states.size(), graph_.rows()[arc]);
    if (graph_.rows()[arc] == graph_.spare_row()) continue;
    rising.push_back(arc);
    std::vector<double>& sums = from_here_on[arc];
    sums.resize(states.size() + 1);
    for (std::size_t i = states.size(); i-- > 0;) sums[i] = sums[i + 1] + states[i].probability;
  }
  for (std::size_t level = 1; !rising.empty(); ++level) {
    std::erase_if(rising, [&](ArcId arc) { return levels_[arc].size() == level; });
    for (const ArcId arc : rising) {
      const double so_far = from_here_on[arc][level - 1];
      const double stays = fed.capacities()[arc][level - 1].probability;
      levels_[arc][level] = static_cast<std::uint32_t>(chances_.size());
      chances_.push_back(so_far > 0 ? Probability{from_here_on[arc][level] / so_far, stays / so_far}
                                    : Probability{0, 1});
    }
  }
}

// The work of a maximum flow depends on far more than the network's size, so a few are tried.
void Kernel::gauge_flow() {
  if (!flow_) return;
  start_stream(0);
  draw();
  const double alone = kEdgeRate / flow_->gauge(rows_);
  nominal_rate_ = flow_->slices() ? kLaneFlowGain * alone : alone;
  quick_lanes_ =
      std::bit_floor(static_cast<std::uint32_t>(std::clamp<double>(alone * kMostPassSeconds, 1, kLanes)));
}

void Kernel::draw_extreme(bool best) {
  for (std::size_t row = 0; row < rows_.size(); ++row)
    rows_[row] = (best ? chances_[row].works > 0 : chances_[row].fails == 0) ? Lanes::all() : Lanes::none();
}

Lanes Kernel::failures(const Lanes& trials) {
  for (const auto [arc, node] : dependences_) rows_[arc] = rows_[arc] & rows_[node];
  return flow_ ? flow_->falling_short(rows_, trials) : search_.disconnected(rows_, trials);
}

}  // namespace layercut
