#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/problem.hpp"

namespace layercut {

using EdgeId = std::uint32_t;

// -ln of a chance of failing, rounded down to whole units. Costs add where chances multiply, and whole
// numbers compare the same on every platform.
using Cost = std::int64_t;
constexpr Cost kCostPerNat = Cost{1} << 20;
// The cost of what cannot fail: more than that of all the other arcs together.
constexpr Cost kNeverFails = Cost{1} << 52;

// -ln(chance), to full precision also where the chance is near 1 and `rest` is 1 - chance.
double surprise(double chance, double rest);

Cost cost_of(Probability probability);

// Compares on the side that has the digits.
inline bool less_reliable(Probability a, Probability b) {
  return a.fails < 0.5 ? a.fails > b.fails : a.works < b.works;
}

// A network in which only edges fail, each one-way and independent of the others. A node that can fail is an
// entrance and an exit with an edge between them, and a two-way arc is two edges. A search from the source
// needs at most one of those two, so the reliability is the network's. The same holds of a maximum flow: more
// room one way helps only where more the other way would not.
//
// Edges come in opposite pairs, e and e ^ 1. The partner of a one-way edge is absent: it only takes flow
// back.
class EdgeGraph {
 public:
  enum class DeadArcs { kDrop, kKeep };  // those with p = 0
  // Of the network, which must have no risks, and its terminals. The question is not looked at.
  explicit EdgeGraph(const Problem& problem, DeadArcs dead_arcs = DeadArcs::kDrop);

  // Gives a present edge other chances.
  void set_probability(EdgeId edge, Probability probability);

  [[nodiscard]] std::uint32_t node_count() const { return links_.count(); }
  [[nodiscard]] std::uint32_t edge_count() const { return static_cast<std::uint32_t>(heads_.size()); }
  [[nodiscard]] NodeId source() const { return source_; }
  // Nearest to the source first; any that it cannot reach come last.
  [[nodiscard]] const std::vector<NodeId>& sinks() const { return sinks_; }
  // The farthest.
  [[nodiscard]] NodeId sink() const { return sinks_.back(); }

  [[nodiscard]] NodeId head(EdgeId edge) const { return heads_[edge]; }
  [[nodiscard]] NodeId tail(EdgeId edge) const { return heads_[edge ^ 1]; }
  [[nodiscard]] bool present(EdgeId edge) const { return present_[edge] != 0; }
  // The part that a present edge stands for. Several sources are fed from one further node, by edges that
  // never fail and stand for kNoPart.
  [[nodiscard]] Part part(EdgeId edge) const { return parts_[edge / 2]; }
  [[nodiscard]] Probability probability(EdgeId edge) const { return probabilities_[edge]; }
  [[nodiscard]] const std::vector<Probability>& probabilities() const { return probabilities_; }
  [[nodiscard]] Cost cost(EdgeId edge) const { return costs_[edge]; }

  // The edges out of a node, absent ones too. Their partners are the edges into it.
  [[nodiscard]] std::span<const Link> around(NodeId node) const { return links_.of(node); }

  // `fails` is the chance that all of them fail.
  [[nodiscard]] Probability any_works(std::span<const EdgeId> edges) const;

 private:
  void add_pair(NodeId from, NodeId to, Part part, Probability probability, bool two_way);

  void order_sinks();

  NodeId source_;
  std::vector<NodeId> sinks_;
  std::vector<NodeId> heads_;
  std::vector<std::uint8_t> present_;
  // By pair.
  std::vector<Part> parts_;
  std::vector<Probability> probabilities_;
  std::vector<Cost> costs_;
  Lists<Link> links_;
};

// A terminal, or the side of a cut on which it lies.
enum class Side : std::uint8_t { kSource, kSink, kUndecided };

// The edge that a search starting at this terminal crosses when it follows `link`.
inline EdgeId crossed_from(Side terminal, Link link) {
  return terminal == Side::kSource ? link.arc : link.arc ^ 1;
}

inline Side opposite(Side terminal) { return terminal == Side::kSource ? Side::kSink : Side::kSource; }

inline NodeId terminal_node(const EdgeGraph& graph, Side terminal) {
  return terminal == Side::kSource ? graph.source() : graph.sink();
}

}  // namespace layercut
