#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/probability.hpp"

namespace layercut {

using NodeId = std::uint32_t;
using ArcId = std::uint32_t;
// The arcs in order, then the nodes in order.
using PartId = std::uint32_t;

struct Arc {
  NodeId from = 0;
  NodeId to = 0;
  Probability probability;
  bool directed = false;
};

// An arc as seen from one end: `node` is the other end.
struct Link {
  NodeId node;
  ArcId arc;
};

// G(V, E, D), validated. Arcs may be parallel; a loop keeps its number but leads nowhere. Nodes may fail,
// terminals too, and a failed node passes nothing.
class Network {
 public:
  Network(std::vector<Probability> nodes, std::vector<Arc> arcs, NodeId source, NodeId sink);

  [[nodiscard]] std::uint32_t node_count() const { return static_cast<std::uint32_t>(nodes_.size()); }
  [[nodiscard]] std::uint32_t arc_count() const { return static_cast<std::uint32_t>(arcs_.size()); }
  [[nodiscard]] const std::vector<Probability>& nodes() const { return nodes_; }
  [[nodiscard]] const std::vector<Arc>& arcs() const { return arcs_; }
  [[nodiscard]] NodeId source() const { return source_; }
  [[nodiscard]] NodeId sink() const { return sink_; }

  // The nodes with p < 1, in order.
  [[nodiscard]] const std::vector<NodeId>& failing_nodes() const { return failing_nodes_; }

  // The arcs that can be followed out of a node, and into it, in arc order.
  [[nodiscard]] std::span<const Link> out(NodeId node) const { return out_.of(node); }
  [[nodiscard]] std::span<const Link> in(NodeId node) const { return in_.of(node); }

 private:
  class Adjacency {
   public:
    Adjacency() = default;
    Adjacency(std::uint32_t node_count, const std::vector<Arc>& arcs, bool reversed);
    [[nodiscard]] std::span<const Link> of(NodeId node) const {
      return {links_.data() + starts_[node], starts_[node + 1] - starts_[node]};
    }

   private:
    std::vector<std::uint32_t> starts_;
    std::vector<Link> links_;
  };

  std::vector<Probability> nodes_;
  std::vector<Arc> arcs_;
  NodeId source_;
  NodeId sink_;
  std::vector<NodeId> failing_nodes_;
  Adjacency out_;
  Adjacency in_;
};

bool has_one_way_arcs(const Network& network);

}  // namespace layercut
