#include "exact/tree/size_guess.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "exact/state_counts.hpp"
#include "network/whole_capacities.hpp"

namespace layercut::tree {
namespace {

// log2 of the partitions of a border that a planar piece can make: the Catalan numbers.
double partition_bits(std::size_t nodes) {
  constexpr std::array kBits{0.0, 0.0, 1.0, 2.3, 3.8, 5.4, 7.0, 8.7, 10.5};
  return nodes < kBits.size() ? kBits[nodes]
                              : kBits.back() + 1.8 * static_cast<double>(nodes + 1 - kBits.size());
}

// Bits for each feature of a piece, from the tables of backbones, water networks and grids. They steer the
// search, and a trial run corrects their sum.
constexpr double kBitsPerTerminal = 1.4;
constexpr double kMostTerminalBitsPerNode = 0.7;
constexpr double kBitsPerFailingNode = 0.5;
constexpr double kBitsPerRisk = 0.9;
constexpr double kBitsPerOneWayArc = 0.4;
constexpr double kOneWayBitsPerPair = 0.12;
// For each bit of the demand, in units.
constexpr double kFlowFactorPerBit = 0.65;
// Sums of capacities seldom take more values than this, however fine the unit.
constexpr double kMostLevels = 12;

// Calls `visit` with each end of either list, with its arcs in both, and with those on the side that has
// fewer.
template <class Visit>
void each_end(std::span<const PieceShape::End> a, std::span<const PieceShape::End> b, Visit visit) {
  for (auto i = a.begin(), j = b.begin(); i != a.end() || j != b.end();) {
    const PieceShape::End end = j == b.end() || (i != a.end() && i->node <= j->node) ? *i++ : *j++;
    const std::uint32_t more = j != b.end() && j->node == end.node ? j++->arcs : 0;
    visit({end.node, end.arcs + more}, std::min(end.arcs, more));
  }
}

}  // namespace

ShapeMaker::ShapeMaker(const Problem& block)
    : network_(&block.network()),
      flow_(state_kind(block) == StateKind::kCuts),
      terminal_(network_->node_count()),
      degree_(network_->node_count()) {
  terminal_[network_->source()] = true;
  for (const NodeId sink : block.terminals().sinks) terminal_[sink] = true;
  for (const Arc& arc : network_->arcs()) {
    ++degree_[arc.from];
    ++degree_[arc.to];
  }
  for (const Risk& risk : network_->risks()) degree_.push_back(static_cast<std::uint32_t>(risk.arcs.size()));
  if (!flow_) return;
  flow_factor_ =
      1 + kFlowFactorPerBit *
              size_of_states(std::min(static_cast<double>(WholeCapacities(block).demand()), kMostLevels));
  double states = 0;
  for (const Capacities& each : block.question().as<Demand>().capacities)
    states += 1 + static_cast<double>(each.size());
  bits_per_arc_ = size_of_states(states / network_->arc_count());
}

PieceShape ShapeMaker::of_arc(ArcId id) const {
  const Arc& arc = network_->arcs()[id];
  PieceShape shape{{}, 0, 1, arc.directed ? 1U : 0U};
  for (const NodeId node : {std::min(arc.from, arc.to), std::max(arc.from, arc.to)}) {
    if (!is_pinned(node) && degree_[node] > 1) shape.border.push_back({node, 1});
  }
  for (const RiskId risk : network_->risks_of(Parts::arc(id))) {
    shape.border.push_back({network_->node_count() + risk, 1});
    ++shape.risks;
  }
  shape.size = bits_per_arc_ + kBitsPerRisk * shape.risks;
  return shape;
}

Overlap ShapeMaker::join(const PieceShape& a, const PieceShape& b, PieceShape& result) const {
  result.border.clear();
  result.border.reserve(std::max(a.border.size(), b.border.size()) + 1);
  result.arcs = a.arcs + b.arcs;
  result.one_way_arcs = a.one_way_arcs + b.one_way_arcs;
  result.terminals = a.terminals + b.terminals;
  Overlap overlap;
  each_end(a.nodes(), b.nodes(), [&](PieceShape::End end, std::uint32_t fewer) {
    ++overlap.nodes;
    const bool stays = end.arcs < degree_[end.node];
    if (fewer > (stays ? 0 : 1) && network_->nodes()[end.node].fails > 0) ++overlap.heeded;
    if (stays) {
      result.border.push_back(end);
    } else if (terminal_[end.node]) {
      ++result.terminals;
    }
  });
  overlap.kept = static_cast<std::uint16_t>(result.border.size());
  each_end(a.open_risks(), b.open_risks(), [&](PieceShape::End end, std::uint32_t fewer) {
    ++overlap.risks;
    if (fewer > 0) ++overlap.shared_risks;
    if (end.arcs < degree_[end.node]) result.border.push_back(end);
  });
  result.risks = static_cast<std::uint32_t>(result.border.size()) - overlap.kept;
  guess_size(result);
  return overlap;
}

void ShapeMaker::guess_size(PieceShape& shape) const {
  const auto nodes = static_cast<double>(shape.nodes().size());
  double plain = 0;
  double failing = 0;
  for (const auto [node, arcs] : shape.nodes()) {
    if (!terminal_[node]) ++plain;
    if (network_->nodes()[node].fails > 0 && arcs + 1 < degree_[node]) ++failing;
  }
  double bits =
      flow_ ? flow_factor_ * partition_bits(shape.nodes().size() + 1) : partition_bits(shape.nodes().size());
  bits += std::min(kBitsPerTerminal * shape.terminals, kMostTerminalBitsPerNode * plain);
  bits += kBitsPerOneWayArc * std::min<double>(shape.one_way_arcs, nodes);
  bits += kOneWayBitsPerPair * nodes * nodes * shape.one_way_arcs / shape.arcs;
  shape.size =
      std::min(bits, bits_per_arc_ * shape.arcs) + kBitsPerFailingNode * failing + kBitsPerRisk * shape.risks;
}

}  // namespace layercut::tree
