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
constexpr double kBitsPerOneWayArc = 0.4;
constexpr double kOneWayBitsPerPair = 0.12;
// For each bit of the demand, in units.
constexpr double kFlowFactorPerBit = 0.65;
// Sums of capacities seldom take more values than this, however fine the unit.
constexpr double kMostLevels = 12;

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
  PieceShape shape{{}, 1, arc.directed ? 1U : 0U};
  for (const NodeId node : {std::min(arc.from, arc.to), std::max(arc.from, arc.to)}) {
    if (!is_pinned(node) && degree_[node] > 1) shape.border.push_back({node, 1});
  }
  shape.size = bits_per_arc_;
  return shape;
}

Overlap ShapeMaker::join(const PieceShape& a, const PieceShape& b, PieceShape& result) const {
  result.border.clear();
  result.border.reserve(std::max(a.border.size(), b.border.size()) + 1);
  result.arcs = a.arcs + b.arcs;
  result.one_way_arcs = a.one_way_arcs + b.one_way_arcs;
  result.terminals = a.terminals + b.terminals;
  Overlap overlap;
  for (auto i = a.border.begin(), j = b.border.begin(); i != a.border.end() || j != b.border.end();
       ++overlap.nodes) {
    PieceShape::End end = j == b.border.end() || (i != a.border.end() && i->node <= j->node) ? *i++ : *j++;
    if (j != b.border.end() && j->node == end.node) {
      const bool last_arc = std::min(end.arcs, j->arcs) == 1 && end.arcs + j->arcs == degree_[end.node];
      if (!last_arc && network_->nodes()[end.node].fails > 0) ++overlap.heeded;
      end.arcs += j++->arcs;
    }
    if (end.arcs < degree_[end.node]) {
      result.border.push_back(end);
    } else if (terminal_[end.node]) {
      ++result.terminals;
    }
  }
  guess_size(result);
  overlap.kept = static_cast<std::uint16_t>(result.border.size());
  return overlap;
}

void ShapeMaker::guess_size(PieceShape& shape) const {
  const auto nodes = static_cast<double>(shape.border.size());
  double plain = 0;
  double failing = 0;
  for (const auto [node, arcs] : shape.border) {
    if (!terminal_[node]) ++plain;
    if (network_->nodes()[node].fails > 0 && arcs + 1 < degree_[node]) ++failing;
  }
  double bits =
      flow_ ? flow_factor_ * partition_bits(shape.border.size() + 1) : partition_bits(shape.border.size());
  bits += std::min(kBitsPerTerminal * shape.terminals, kMostTerminalBitsPerNode * plain);
  bits += kBitsPerOneWayArc * std::min<double>(shape.one_way_arcs, nodes);
  bits += kOneWayBitsPerPair * nodes * nodes * shape.one_way_arcs / shape.arcs;
  shape.size = std::min(bits, bits_per_arc_ * shape.arcs) + kBitsPerFailingNode * failing;
}

}  // namespace layercut::tree
