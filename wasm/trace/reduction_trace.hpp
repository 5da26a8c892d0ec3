#pragma once

// Reductions as they are done by hand: one at a time, on arcs that keep their names and can be drawn.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "network/network.hpp"

namespace layercut {

struct NamedArc : Arc {
  // The arc's number in the original network. Those that reductions make are numbered on from there.
  std::uint32_t name = 0;
};

// What is left of a network of up to 64 nodes and no risks. Nodes keep their numbers.
struct SmallerNetwork {
  explicit SmallerNetwork(const Network& network);

  // The terminals and the ends of the arcs, in order.
  [[nodiscard]] std::vector<NodeId> nodes_left() const;
  [[nodiscard]] std::vector<std::size_t> arcs_at(NodeId node) const;
  // The arcs at its two ends, itself counted twice.
  [[nodiscard]] std::size_t arcs_around(const Arc& arc) const {
    return arcs_at(arc.from).size() + arcs_at(arc.to).size();
  }
  // R, once nothing is left to work out.
  [[nodiscard]] std::optional<Probability> value() const;

  // Whether the ends of an arc may become one node if it is sure to work. Neither may be able to fail, and a
  // one-way arc must leave the source or enter the sink: elsewhere, merging would open the way back.
  [[nodiscard]] bool can_merge_ends(const Arc& arc) const;
  void merge_ends(std::size_t arc);

  std::vector<Probability> nodes;
  // For each node, the one that it has been merged into, or itself.
  std::vector<NodeId> home;
  std::vector<NamedArc> arcs;
  // They are equal once a sure path joins them.
  NodeId source;
  NodeId sink;
  std::uint32_t next_name;
};

struct TracedReduction {
  enum class Rule : std::uint8_t { kNeverWorks, kLeadsNowhere, kParallel, kSeries, kSure, kTerminals };

  Rule rule;
  // The arcs that go.
  std::vector<NamedArc> taken;
  // The nodes whose chances join theirs: the one between two arcs in series, or the failing terminals.
  std::vector<NodeId> nodes = {};
  std::optional<NamedArc> made = std::nullopt;
};

struct ReductionTrace {
  // The network before each reduction, and after the last.
  std::vector<SmallerNetwork> networks;
  std::vector<TracedReduction> reductions;
};

// Applies the first rule that fits, in the order of Rule, until none does. R stays the same.
ReductionTrace reduce_fully(SmallerNetwork left);

struct SeriesParallelTrace {
  ReductionTrace whole;
  // Where that gets stuck: the arc with most others around it, and the reductions that follow if it is left
  // out.
  std::optional<std::size_t> in_the_way;
  ReductionTrace without;
};

SeriesParallelTrace trace_series_parallel(const Network& network);

}  // namespace layercut
