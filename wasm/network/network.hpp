#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "basics/lists.hpp"
#include "network/part.hpp"
#include "network/probability.hpp"

namespace layercut {

struct Arc {
  NodeId from = 0;
  NodeId to = 0;
  Probability probability;
  bool directed = false;
};

// A cause that several parts share. It "works" while it has not struck, and takes out all its members when it
// does. Risks are independent of each other, and of the members' own failures.
struct Risk {
  Probability probability;
  // Its members.
  std::vector<ArcId> arcs = {};
  std::vector<NodeId> nodes = {};
};

// An arc as seen from one end: `node` is the other end.
struct Link {
  NodeId node;
  ArcId arc;
};

// G(V, E, D), validated. Arcs may be parallel; a loop keeps its number but leads nowhere. Nodes may fail,
// terminals too, and a failed node passes nothing. The probability of an arc or a node is its own, without
// its risks.
class Network {
 public:
  Network(std::vector<Probability> nodes, std::vector<Arc> arcs, NodeId source, NodeId sink,
          std::vector<Risk> risks = {});

  [[nodiscard]] std::uint32_t node_count() const { return static_cast<std::uint32_t>(nodes_.size()); }
  [[nodiscard]] std::uint32_t arc_count() const { return static_cast<std::uint32_t>(arcs_.size()); }
  [[nodiscard]] const std::vector<Probability>& nodes() const { return nodes_; }
  [[nodiscard]] const std::vector<Arc>& arcs() const { return arcs_; }
  // Each lists its members in order, once.
  [[nodiscard]] const std::vector<Risk>& risks() const { return risks_; }
  [[nodiscard]] NodeId source() const { return source_; }
  [[nodiscard]] NodeId sink() const { return sink_; }

  [[nodiscard]] Parts parts() const { return {arcs_.size(), nodes_.size(), risks_.size()}; }
  [[nodiscard]] Probability probability(Part part) const {
    return parts().match(
        part, [&](ArcId arc) { return arcs_[arc].probability; }, [&](NodeId node) { return nodes_[node]; },
        [&](RiskId risk) { return risks_[risk].probability; });
  }
  [[nodiscard]] ByPart<Probability> probabilities() const {
    return by_part(parts(), [&](Part part) { return probability(part); });
  }
  // The same shape, with other probabilities.
  [[nodiscard]] Network with(const ByPart<Probability>& probabilities) const;

  // The risks that take a part out, in order. A risk has none.
  [[nodiscard]] std::span<const RiskId> risks_of(Part part) const {
    return risks_.empty() ? std::span<const RiskId>() : risks_of_.of(static_cast<std::size_t>(part));
  }
  [[nodiscard]] std::vector<Part> members(RiskId risk) const;

  // The nodes whose own p < 1, in order.
  [[nodiscard]] const std::vector<NodeId>& failing_nodes() const { return failing_nodes_; }

  // The arcs that can be followed out of a node, and into it, in arc order.
  [[nodiscard]] std::span<const Link> out(NodeId node) const { return out_.of(node); }
  [[nodiscard]] std::span<const Link> in(NodeId node) const { return in_.of(node); }

 private:
  std::vector<Probability> nodes_;
  std::vector<Arc> arcs_;
  std::vector<Risk> risks_;
  NodeId source_;
  NodeId sink_;
  std::vector<NodeId> failing_nodes_;
  Lists<Link> out_;
  Lists<Link> in_;
  Lists<RiskId> risks_of_;
};

// The network in which each part has the probability `change(part, its own)`.
template <class Change>
Network with_parts(const Network& network, Change change) {
  return network.with(
      by_part(network.parts(), [&](Part part) { return change(part, network.probability(part)); }));
}

bool has_one_way_arcs(const Network& network);

}  // namespace layercut
