#include "sampling/kernel.hpp"

#include <algorithm>
#include <bit>

#include "basics/timings.hpp"
#include "network/state_vector.hpp"

namespace layercut {
namespace {

// What any pass costs, in parts.
constexpr double kOverheadParts = 4;
// Taking a risk's member out costs this share of drawing a part.
constexpr double kPartsAMember = 0.2;
// How much quicker the maximum flows of all lanes together mostly are than one at a time.
constexpr double kLaneFlowGain = 10;
// The longest that a pass should take: longer ones fill more lanes, but a run cannot stop inside one.
constexpr double kMostPassSeconds = 0.25;

double parts_a_pass(const Network& network) {
  double parts = static_cast<double>(coordinate_count(network)) + kOverheadParts;
  for (const Risk& risk : network.risks())
    parts += kPartsAMember * static_cast<double>(risk.arcs.size() + risk.nodes.size());
  return parts;
}

}  // namespace

Kernel::Kernel(const Problem& problem, std::span<const Part> undrawn)
    : Kernel(with_one_source(problem), problem.network().parts(), undrawn) {}

Kernel::Kernel(const Problem& fed, Parts parts, std::span<const Part> undrawn)
    : graph_(fed),
      first_rows_(
          by_part(parts,
                  [&](Part part) {
                    return graph_.rows()[parts.match(
                        part, Parts::arc, [&](NodeId node) { return fed.network().parts().node(node); },
                        [&](RiskId risk) { return fed.network().parts().risk(risk); })];
                  })),
      chances_(graph_.spare_row() + 1),
      search_(graph_),
      nominal_rate_(timing::kDrawnPartsASecond / parts_a_pass(fed.network())) {
  const Network& network = fed.network();
  for (const Part part : network.parts()) chances_[graph_.rows()[part]] = network.probability(part);
  chances_.back() = {};
  fed.match(when<Connection>([] {}), when<Demand>([&](const Demand& demand) { add_flow(fed, demand); }));
  rows_.resize(chances_.size());

  std::vector<Probability> drawn = chances_;
  for (const Part part : undrawn) {
    for (std::uint32_t level = 0; level < level_count(part); ++level) drawn[row_of(part, level)] = {};
  }
  if (drawn.size() == graph_.spare_row() + 1) drawn.pop_back();
  source_ = BernoulliRows(drawn);

  add_dependences(network);
  gauge_flow();
}

// The risks come first, so that a node which one takes out stops its arcs too.
void Kernel::add_dependences(const Network& network) {
  const auto add = [&](Part part, Part on) {
    const Dependence rows{graph_.rows()[part], graph_.rows()[on]};
    if (rows.row != graph_.spare_row() && rows.on != graph_.spare_row()) dependences_.push_back(rows);
  };
  for (const Part part : network.parts()) {
    for (const RiskId risk : network.risks_of(part)) add(part, network.parts().risk(risk));
  }
  for (NodeId node = 0; node < network.node_count(); ++node) {
    if (graph_.rows().nodes()[node] == graph_.spare_row()) continue;
    // A path leaves the source, and enters every other node on it.
    for (const Link link : node == network.source() ? network.out(node) : network.in(node))
      add(Parts::arc(link.arc), network.parts().node(node));
  }
}

// Level by level, so that like arcs have their like rows side by side, which are drawn together.
void Kernel::add_flow(const Problem& fed, const Demand& demand) {
  std::vector<ArcId> rising;
  std::vector<std::vector<double>> from_here_on(fed.network().arc_count());
  for (ArcId arc = 0; arc < fed.network().arc_count(); ++arc) {
    const Capacities& states = demand.capacities[arc];
    levels_.emplace_back(states.size(), graph_.rows().arcs()[arc]);
    if (graph_.rows().arcs()[arc] == graph_.spare_row()) continue;
    rising.push_back(arc);
    std::vector<double>& sums = from_here_on[arc];
    sums.resize(states.size() + 1);
    for (std::size_t i = states.size(); i-- > 0;) sums[i] = sums[i + 1] + states[i].probability;
  }
  for (std::size_t level = 1; !rising.empty(); ++level) {
    std::erase_if(rising, [&](ArcId arc) { return levels_[arc].size() == level; });
    for (const ArcId arc : rising) {
      const double so_far = from_here_on[arc][level - 1];
      const double stays = demand.capacities[arc][level - 1].probability;
      levels_[arc][level] = static_cast<std::uint32_t>(chances_.size());
      chances_.push_back(so_far > 0 ? Probability{from_here_on[arc][level] / so_far, stays / so_far}
                                    : Probability{0, 1});
    }
  }
  flow_.emplace(fed, graph_, levels_);
}

// The effort of a maximum flow depends on far more than the network's size, so a few are tried.
void Kernel::gauge_flow() {
  if (!flow_) return;
  start_stream(0);
  draw();
  const double alone = timing::kFlowEdgesASecond / flow_->gauge(rows_);
  nominal_rate_ = flow_->slices() ? kLaneFlowGain * alone : alone;
  quick_lanes_ =
      std::bit_floor(static_cast<std::uint32_t>(std::clamp<double>(alone * kMostPassSeconds, 1, kLanes)));
}

void Kernel::draw_extreme(bool best) {
  for (std::size_t row = 0; row < rows_.size(); ++row)
    rows_[row] = (best ? chances_[row].works > 0 : chances_[row].fails == 0) ? Lanes::all() : Lanes::none();
}

Lanes Kernel::failures(const Lanes& trials) {
  for (const auto [row, on] : dependences_) rows_[row] = rows_[row] & rows_[on];
  return flow_ ? flow_->falling_short(rows_, trials) : search_.disconnected(rows_, trials);
}

}  // namespace layercut
